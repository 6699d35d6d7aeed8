package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerIndex;
import org.tclp.engine.internal.table.Stored;
import org.tclp.engine.internal.widening.Generalisation;
import org.tclp.engine.spi.AnswerView;
import org.tclp.engine.spi.Offer;

/** An answer that is offered to a table, and its searches among the stored ones. */
final class NewAnswer extends View implements Offer {
  private final AnswerIndex index;
  private final Stored key;
  private final Stores stores;

  NewAnswer(Generator generator, AnswerIndex index, Tuple tuple, Stores stores) {
    super(generator);
    this.index = index;
    this.stores = stores;
    key = new Stored(tuple, generator.tabled.setup.domains());
  }

  @Override
  Tuple tuple() {
    return key.tuple;
  }

  @Override
  public Optional<AnswerView> covering() {
    return viewOf(index.byShape().findCovering(key, new Covers(false)));
  }

  @Override
  public Optional<AnswerView> equivalent() {
    // A table that keeps covered answers has many that cover a repeat.
    index.hashAll();
    return key.tuple.isGround()
        ? Optional.empty()
        : viewOf(index.byShape().findCovering(key, new Covers(true)));
  }

  @Override
  public List<AnswerView> covered() {
    Collector collector = new Collector();
    if (!key.tuple.isGround()) {
      index.byShape().findCovered(key, collector);
    }
    return collector.covered;
  }

  @Override
  public List<AnswerView> alike() {
    return viewsOf(index.neighbours().of(key, false));
  }

  @Override
  public List<AnswerView> neighbours() {
    return viewsOf(index.neighbours().of(key, true));
  }

  @Override
  public Optional<Offer> mergedWith(AnswerView other) {
    Tuple union =
        new Generalisation(own(View.class, other).tuple(), key.tuple).merged(stores.domains());
    List<Tuple> settled = union == null ? List.of() : Projections.settle(stores, List.of(union));
    return settled.size() == 1
        ? Optional.of(new NewAnswer(generator, index, settled.get(0), stores))
        : Optional.empty();
  }

  private Optional<AnswerView> viewOf(@Nullable Stored found) {
    return found == null ? Optional.empty() : Optional.of(new SavedAnswer(generator, found));
  }

  private List<AnswerView> viewsOf(List<Stored> found) {
    return found.stream().<AnswerView>map(stored -> new SavedAnswer(generator, stored)).toList();
  }

  // These two are classes, as a capturing lambda is slow to create until its caller is optimised.

  private final class Covers implements Predicate<Stored> {
    private final boolean mutually;

    Covers(boolean mutually) {
      this.mutually = mutually;
    }

    @Override
    public boolean test(Stored older) {
      TabledPredicate tabled = generator.tabled;
      return tabled.covers(older.tuple, key.tuple)
          && (!mutually || tabled.covers(key.tuple, older.tuple));
    }
  }

  /** Accepts no candidate, so that the index goes on to the others. */
  private final class Collector implements Predicate<Stored> {
    final List<AnswerView> covered = new ArrayList<>(0);

    @Override
    public boolean test(Stored older) {
      if (generator.tabled.covers(key.tuple, older.tuple)) {
        covered.add(new SavedAnswer(generator, older));
      }
      return false;
    }
  }
}
