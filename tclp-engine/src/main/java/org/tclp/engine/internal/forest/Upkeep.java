package org.tclp.engine.internal.forest;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.Stored;

/** What a program may ask of its tables, and do to them. */
public final class Upkeep {
  private final Tables tables;
  private final Invalidation invalidation;

  public Upkeep(Tables tables, Invalidation invalidation) {
    this.tables = tables;
    this.invalidation = invalidation;
  }

  /** The tables that there are now, oldest first. */
  public List<Table> all() {
    return tables.all();
  }

  /** A table's call, on new variables under its constraints. */
  public static Term callOf(Table table, Stores stores) {
    return table
        .predicate()
        .apply(Objects.requireNonNull(stores.instantiate(((Generator) table).call)));
  }

  /** The table of a call that is equivalent to this one, or null. */
  public @Nullable Table find(Predicate predicate, Term[] arguments, Stores stores) {
    TabledPredicate tabled = tables.of(predicate);
    Aggregate aggregate = tabled.rules().aggregate();
    Tuple call =
        Projections.envelope(
            stores,
            Skeleton.of(
                aggregate == null ? arguments : aggregate.open(arguments, stores.bindings())));
    return tabled
        .generators()
        .findCovering(
            new Stored(call, stores.domains()),
            candidate -> tabled.setup.entailment().equivalent(candidate.call, call));
  }

  /** Drops the tables whose calls have a solution in common with this one. */
  public void abolish(Predicate predicate, Term[] arguments, Stores stores) {
    invalidation.abolish(
        tables.of(predicate),
        generator -> {
          int mark = stores.bindings().mark();
          boolean overlaps = stores.impose(generator.call, arguments);
          stores.bindings().undo(mark);
          return overlaps;
        });
  }
}
