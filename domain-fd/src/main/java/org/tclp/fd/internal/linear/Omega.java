package org.tclp.fd.internal.linear;

import java.util.function.IntPredicate;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** Pugh's Omega test: whether a system has an integer solution. It uses the system up. */
public final class Omega {
  private Omega() {}

  /** Gives {@code UNKNOWN} only when the system's allowance of work is spent. */
  public static Decision decide(IntegerSystem system) {
    system.eliminate(variable -> true);
    if (system.isContradictory() || system.size() == 0) {
      return system.isContradictory() ? Decision.UNSATISFIABLE : Decision.SATISFIABLE;
    }
    Occurrences next = system.cheapest(variable -> true, false);
    if (next == null || !system.work.spend(Math.max(0, next.growth()))) {
      return Decision.UNKNOWN;
    }
    return system.disequations.isEmpty() ? byShadows(system, next) : bySides(system);
  }

  private static Decision bySides(IntegerSystem system) {
    IntegerSystem relaxed = system.copy();
    relaxed.disequations.clear();
    Decision withoutThem = decide(relaxed);
    if (withoutThem != Decision.SATISFIABLE) {
      return withoutThem;
    }
    LinearForm form = system.disequations.iterator().next();
    system.disequations.remove(form);
    Decision below = with(system, form, Relation.LESS);
    return below == Decision.UNSATISFIABLE ? with(system, form, Relation.GREATER) : below;
  }

  private static Decision byShadows(IntegerSystem system, Occurrences next) {
    Decision real = shadow(system, next.variable, false);
    if (real != Decision.SATISFIABLE || next.isExact()) {
      return real;
    }
    Decision decision = shadow(system, next.variable, true);
    // A solution outside the dark shadow lies close to one of the lower bounds.
    Rational steepest = next.steepestUpper;
    for (LinearForm bound : system.inequalities.values()) {
      Rational down = bound.coefficientOf(next.variable).negate();
      Rational farthest =
          down.multiply(steepest).subtract(down).subtract(steepest).divide(steepest);
      for (Rational gap = Rational.ZERO;
          decision == Decision.UNSATISFIABLE && down.signum() > 0 && gap.compareTo(farthest) <= 0;
          gap = gap.add(Rational.ONE)) {
        decision = with(system, bound.withConstant(bound.constant().add(gap)), Relation.EQUAL);
      }
    }
    return decision;
  }

  private static Decision shadow(IntegerSystem system, int variable, boolean dark) {
    IntegerSystem shadow = system.copy();
    shadow.combine(variable, dark);
    return decide(shadow);
  }

  /** Decides a system with one more constraint, and leaves it as it is. */
  public static Decision with(IntegerSystem system, LinearForm form, Relation relation) {
    IntegerSystem extended = system.copy();
    extended.add(form, relation);
    return system.work.spend(0) ? decide(extended) : Decision.UNKNOWN;
  }

  /** A set that has all the values of one variable. */
  public static IntSet range(IntegerSystem system, int kept) {
    IntPredicate others = variable -> variable != kept;
    system.disequations.clear();
    system.eliminate(others);
    Occurrences next = system.cheapest(others, false);
    while (next != null
        && !system.isContradictory()
        && system.work.spend(Math.max(0, next.growth()))) {
      system.combine(next.variable, false);
      system.eliminate(others);
      next = system.cheapest(others, false);
    }
    IntSet range = IntSet.ALL;
    for (LinearConstraint row : system.constraints()) {
      if (row.form().size() == 1 && row.form().variableAt(0) == kept) {
        range = range.intersect(solutions(row));
      }
    }
    return system.isContradictory() ? IntSet.EMPTY : range;
  }

  /** The solutions of a constraint on one variable, with whole coefficients. */
  public static IntSet solutions(LinearConstraint row) {
    return solutions(
        Int.of(row.form().coefficientAt(0)), Int.of(row.form().constant()), row.relation());
  }

  /** The values of x for which {@code factor * x + constant} stands in a relation to 0. */
  public static IntSet solutions(Int factor, Int constant, Relation relation) {
    Int floor = constant.negate().floorDiv(factor);
    Int ceiling = constant.negate().ceilDiv(factor);
    return switch (factor.signum() > 0 ? relation : relation.converse()) {
      case EQUAL -> IntSet.range(ceiling, floor);
      case NOT_EQUAL -> IntSet.range(ceiling, floor).complement();
      case AT_MOST -> IntSet.range(Int.INF, floor);
      case LESS -> IntSet.range(Int.INF, ceiling.previous());
      case AT_LEAST -> IntSet.range(ceiling, Int.SUP);
      case GREATER -> IntSet.range(floor.next(), Int.SUP);
    };
  }
}
