package org.tclp.z3.internal.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** Looks for solutions by moving one variable at a time, which spares most calls to Z3. */
public final class LocalSearch {
  private static final List<Rational> STEPS =
      List.of(Rational.ZERO, Rational.ONE, Rational.MINUS_ONE, Rational.of(2), Rational.of(-2));

  private LocalSearch() {}

  /** A solution near a point, or null if none is found. */
  public static @Nullable Map<Integer, Rational> repair(
      Formula formula, Map<Integer, Rational> start) {
    Map<Integer, Rational> point = new HashMap<>(start);
    List<Formula> conjuncts = formula.conjuncts();
    for (int i = 0; i < conjuncts.size(); i++) {
      Formula next = conjuncts.get(i);
      if (!next.holdsAt(point) && !mend(next, conjuncts.subList(0, i + 1), point)) {
        return null;
      }
    }
    return point;
  }

  /** Moves one variable to where a comparison of the broken formula changes its truth. */
  private static boolean mend(Formula broken, List<Formula> kept, Map<Integer, Rational> point) {
    for (Comparison comparison : broken.comparisons()) {
      LinearForm linear = comparison.sum().linear();
      for (int i = linear.size() - 1; i >= 0; i--) {
        int variable = linear.variableAt(i);
        Rational shift = comparison.sum().valueAt(point).divide(linear.coefficientAt(i)).negate();
        Rational base = comparison.numbers() == Numbers.INTEGERS ? shift.floor() : shift;
        for (Rational step : STEPS) {
          if (move(variable, base.add(step), kept, point)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Another solution, in which each of those variables has moved a little if it can. */
  public static Map<Integer, Rational> shake(
      Formula formula, Map<Integer, Rational> solution, Collection<Integer> variables) {
    Map<Integer, Rational> point = new HashMap<>(solution);
    for (int variable : variables) {
      for (Rational step : STEPS) {
        if (!step.isZero() && move(variable, step, formula.conjuncts(), point)) {
          break;
        }
      }
    }
    return point;
  }

  private static boolean move(
      int variable, Rational shift, List<Formula> kept, Map<Integer, Rational> point) {
    Rational before = point.getOrDefault(variable, Rational.ZERO);
    point.put(variable, before.add(shift));
    for (int i = kept.size() - 1; i >= 0; i--) {
      Formula formula = kept.get(i);
      if (formula.variables().contains(variable) && !formula.holdsAt(point)) {
        point.put(variable, before);
        return false;
      }
    }
    return true;
  }
}
