package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.arithmetic.Arithmetic;

/** An arithmetic comparison. As the whole condition of an if-then-else, it needs no choice. */
final class Comparison extends Goal {
  final Struct stored;
  final Relation relation;
  private final Expression left;
  private final Expression right;

  /** Where to go if the comparison is false, or null to backtrack. */
  @Nullable Goal otherwise;

  Comparison(Struct stored) {
    this.stored = stored;
    relation =
        switch (stored.name().name()) {
          case "<" -> Relation.LESS;
          case "=<" -> Relation.AT_MOST;
          case ">" -> Relation.GREATER;
          case ">=" -> Relation.AT_LEAST;
          case "=:=" -> Relation.EQUAL;
          default -> Relation.NOT_EQUAL;
        };
    left = Expression.of(stored.arg(0));
    right = Expression.of(stored.arg(1));
  }

  @Override
  protected @Nullable Goal run(Machine machine) {
    Term[] values = values(machine);
    int sign =
        Arithmetic.compare(
            left.value(values, machine.bindings), right.value(values, machine.bindings));
    if (relation.holds(sign)) {
      return next;
    }
    return otherwise == null ? null : otherwise.next;
  }

  @Override
  @Nullable Goal alternative() {
    return otherwise;
  }
}
