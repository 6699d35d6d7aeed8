package org.tclp.rational.internal;

import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Undo;
import org.tclp.api.term.Var;

/**
 * A variable of a {@link LinearSystem}. It is a parameter until an equation defines it. Its chains
 * may also hold rows that mention it no longer.
 */
final class Column {
  /** Its number in forms. */
  final int index;

  /** Null if no logic variable stands for it. */
  final @Nullable Var variable;

  /** What it equals, or null for a parameter. All the other fields are about parameters. */
  @Nullable LinearForm definition;

  Interval bounds = Interval.ALL;

  /** Its coordinate in the system's interior point. */
  Delta value;

  @Nullable Chain<Column> dependents;
  @Nullable Chain<Row> rows;
  @Nullable Chain<WaitingGoals.Goal> goals;

  /** The last walk over the system that met it, and its number in that walk. */
  long walk;

  int local;

  Column(int index, @Nullable Var variable, Delta value) {
    this.index = index;
    this.variable = variable;
    this.value = value;
  }

  /** Its newest row that has not retired, and the older ones. */
  @Nullable Chain<Row> activeRows() {
    Chain<Row> rest = rows;
    while (rest != null && rest.head().retired) {
      rest = rest.tail();
    }
    return rest;
  }

  /** Whether it is a parameter that can take every value within its bounds. */
  boolean isOnlyBounded() {
    return definition == null && activeRows() == null;
  }

  /** A measure of the work that defining it would cause. */
  int uses() {
    return Chain.lengthOf(dependents) + 2 * Chain.lengthOf(rows) + (bounds.isAll() ? 0 : 1);
  }

  /** What brings back its present state. */
  Undo saved() {
    return new Saved(this, definition, bounds, value, dependents, rows, goals);
  }

  private record Saved(
      Column column,
      @Nullable LinearForm definition,
      Interval bounds,
      Delta value,
      @Nullable Chain<Column> dependents,
      @Nullable Chain<Row> rows,
      @Nullable Chain<WaitingGoals.Goal> goals)
      implements Undo {
    @Override
    public void undo() {
      column.definition = definition;
      column.bounds = bounds;
      column.value = value;
      column.dependents = dependents;
      column.rows = rows;
      column.goals = goals;
    }
  }
}
