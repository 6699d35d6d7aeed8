package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.bottomup.Rows.Row;
import org.tclp.engine.internal.store.Remainder;
import org.tclp.engine.internal.store.StoredLiteral;
import org.tclp.engine.internal.store.Tuple;

/** The relation of one predicate: its part of the interpretation. Listeners see it as a table. */
final class Extent implements Table {
  private static final Listener NOBODY = new Listener() {};

  final Rows rows;

  /** The facts numbered from {@code old} to {@code known} are those of the last round. */
  int old;

  int known;
  boolean complete;
  boolean hasUndefined;

  private final int id;
  private final Indicator predicate;
  private final Scene scene;
  private final Cover cover;
  private final Listener listener;
  private final Rows notGround;
  private final Map<Tuple, Row> held = new HashMap<>();

  /** Listeners hear of it unless its id is 0. */
  Extent(int id, Indicator predicate, Scene scene, Cover cover) {
    this.id = id;
    this.predicate = predicate;
    this.scene = scene;
    this.cover = cover;
    listener = id == 0 ? NOBODY : Objects.requireNonNullElse(scene.listener(), NOBODY);
    rows = new Rows(predicate.arity());
    notGround = new Rows(predicate.arity());
  }

  Listener listener() {
    return listener;
  }

  /** Adds a fact, unless it is needless. */
  void add(Tuple fact) {
    Row covering = held.get(fact);
    covering = covering != null ? covering : findCovering(fact);
    if (covering != null) {
      listener.answerDiscarded(this, () -> literal(fact), covering.number);
      return;
    }
    Row added = new Row(fact, rows.all().size(), false);
    rows.add(added);
    held.put(fact, added);
    listener.answerSaved(this, added.number);
    if (!fact.isGround()) {
      notGround.add(added);
      if (scene.choices().removes()) {
        removeCoveredBy(added);
      }
    }
  }

  /** Makes all its facts old ones. */
  void seal() {
    known = answersSaved();
    old = known;
  }

  /** An empty relation of the same predicate, which no listener hears of. */
  Extent draft() {
    return new Extent(0, predicate, scene, cover);
  }

  /** Once its own facts are final, adds as undefined what else the other relation has. */
  void addUndefined(Extent possible) {
    int truths = answersSaved();
    for (Row row : possible.rows.all()) {
      for (Tuple part : row.removed ? List.<Tuple>of() : outside(row.fact, truths)) {
        hasUndefined = true;
        rows.add(new Row(part, answersSaved(), true));
        listener.answerSaved(this, answersSaved() - 1);
      }
    }
  }

  /** Whether its facts before {@code end} together cover the other's from {@code start} on. */
  boolean includes(int end, Extent other, int start) {
    return other.rows.all().subList(start, other.answersSaved()).stream()
        .allMatch(row -> row.removed || outside(row.fact, end).isEmpty());
  }

  /** What the facts before {@code end} leave of a fact, or all of it if that cannot be stated. */
  private List<Tuple> outside(Tuple fact, int end) {
    List<Tuple> others = new ArrayList<>();
    for (List<Row> candidates : rows.candidates(fact.terms())) {
      candidates.stream().filter(row -> row.number < end).forEach(row -> others.add(row.fact));
    }
    if (others.contains(fact) || others.stream().anyMatch(other -> covers(other, fact))) {
      return List.of();
    }
    try {
      return fact.isGround() ? List.of(fact) : new Remainder(scene.domains(), fact).without(others);
    } catch (ProgramException cannotBeStated) {
      return List.of(fact);
    }
  }

  private @Nullable Row findCovering(Tuple fact) {
    for (List<Row> candidates : notGround.candidates(fact.terms())) {
      for (Row row : candidates) {
        if (!row.removed
            && covers(row.fact, fact)
            && (scene.choices().discards() || covers(fact, row.fact))) {
          return row;
        }
      }
    }
    return null;
  }

  private void removeCoveredBy(Row added) {
    for (List<Row> candidates : rows.candidates(added.fact.terms())) {
      for (Row row : candidates) {
        if (row != added && !row.removed && covers(added.fact, row.fact)) {
          row.removed = true;
          held.remove(row.fact);
          listener.answerRemoved(this, row.number, added.number);
        }
      }
    }
  }

  private boolean covers(Tuple general, Tuple specific) {
    scene.cancellation().check();
    listener.entailmentChecked(predicate);
    return cover.holds(general, specific);
  }

  private Literal literal(Tuple fact) {
    return new StoredLiteral(
        predicate.apply(fact.terms()), fact, scene.domains(), scene.database().operators());
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public Indicator predicate() {
    return predicate;
  }

  @Override
  public Literal call() {
    return literal(new Tuple(Slot.first(predicate.arity()), predicate.arity()));
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public int answersSaved() {
    return rows.all().size();
  }

  @Override
  public Literal answer(int number) {
    return literal(rows.all().get(number).fact);
  }

  @Override
  public boolean isRemoved(int number) {
    return rows.all().get(number).removed;
  }

  @Override
  public boolean isUndefined(int number) {
    return rows.all().get(number).undefined;
  }
}
