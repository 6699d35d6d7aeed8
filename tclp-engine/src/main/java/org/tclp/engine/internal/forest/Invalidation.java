package org.tclp.engine.internal.forest;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.program.Predicate;

/**
 * Keeps tables from going stale. An evaluation that changes what it rests on keeps its tables until
 * it ends, since it could not finish without them.
 */
public final class Invalidation {
  private final Machine machine;
  private final Tables tables;

  /** Changed from inside a generator's tree, while tables that rest on them were being filled. */
  private final Set<Predicate> changedMeanwhile = new HashSet<>();

  private boolean keepsAggregates;

  public Invalidation(Machine machine, Tables tables) {
    this.machine = machine;
    this.tables = tables;
  }

  /** Drops the tables that rest on a predicate. */
  public void invalidate(Predicate changed) {
    invalidate(changed, machine.tree().owner() != null);
  }

  private void invalidate(Predicate changed, boolean fromGenerator) {
    if (tables.predicates().isEmpty()) {
      return;
    }
    Set<Predicate> stale = new HashSet<>(Set.of(changed));
    Deque<Predicate> pending = new ArrayDeque<>(stale);
    while (!pending.isEmpty()) {
      Predicate cause = pending.pop();
      for (TabledPredicate tabled : tables.predicates()) {
        if (tabled.predicate == cause) {
          drop(tabled, fromGenerator);
        } else if (tabled.uses.contains(cause) && stale.add(tabled.predicate)) {
          pending.push(tabled.predicate);
        }
      }
    }
  }

  /** Drops all tables. */
  public void abolish() {
    for (TabledPredicate tabled : tables.predicates()) {
      drop(tabled, machine.tree().owner() != null);
    }
  }

  /** Drops some of a predicate's tables; or all of them later, if an evaluation needs them. */
  void abolish(TabledPredicate tabled, java.util.function.Predicate<Generator> unwanted) {
    if (machine.tree().owner() != null && isNeeded(tabled)) {
      changedMeanwhile.add(tabled.predicate);
    } else {
      tabled.drop(unwanted);
    }
  }

  private boolean isNeeded(TabledPredicate tabled) {
    return tabled.running > 0 || (keepsAggregates && tabled.aggregates());
  }

  private void drop(TabledPredicate tabled, boolean fromGenerator) {
    if (fromGenerator && isNeeded(tabled)) {
      changedMeanwhile.add(tabled.predicate);
    } else {
      tabled.drop();
    }
  }

  /** Treats the aggregates' tables as running ones, until no generator is running any more. */
  void keepAggregates() {
    keepsAggregates = true;
  }

  /** Call it when no generator is running any more. */
  void dropStale() {
    keepsAggregates = false;
    if (!changedMeanwhile.isEmpty()) {
      changedMeanwhile.forEach(predicate -> invalidate(predicate, false));
      changedMeanwhile.clear();
    }
  }
}
