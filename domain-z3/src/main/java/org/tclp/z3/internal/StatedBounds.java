package org.tclp.z3.internal;

import java.util.List;
import java.util.Map;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;

/** Reads the bounds of a variable off the conjuncts that compare it with a number. */
final class StatedBounds {
  private static final Rational WIDTH = Rational.of(16);

  private StatedBounds() {}

  /** An interval that holds the variable's values, though perhaps not the smallest. */
  static Bounds of(Formula formula, int variable) {
    Bounds bounds = Bounds.NONE;
    // A conjunction has merged its parallel comparisons, so it has one bound on each side.
    for (Formula conjunct : formula.conjuncts()) {
      if (conjunct instanceof Comparison bound && isBound(bound, variable)) {
        Rational end = bound.sum().constant().negate();
        boolean attained = bound.relation().holds(0);
        if (!bound.relation().holds(-1)) {
          bounds = new Bounds(end, attained, bounds.upper(), bounds.upperAttained());
        }
        if (!bound.relation().holds(1)) {
          bounds = new Bounds(bounds.lower(), bounds.lowerAttained(), end, attained);
        }
      }
    }
    return bounds;
  }

  /** Whether a formula says nothing but such bounds. */
  static boolean areAll(Formula formula, int variable) {
    for (Formula conjunct : formula.conjuncts()) {
      if (!(conjunct instanceof Comparison bound)
          || bound.side() == 0
          || !isBound(bound, variable)) {
        return false;
      }
    }
    return true;
  }

  /**
   * * Two solutions at or near the ends, if a formula only bounds a variable, and else none. Bounds
   * that leave fewer values have been merged into an equation, or into false.
   */
  static List<Map<Integer, Rational>> ends(Formula formula, int variable) {
    if (!areAll(formula, variable)) {
      return List.of();
    }
    Bounds bounds = of(formula, variable);
    Rational lower = bounds.lower();
    Rational upper = bounds.upper();
    Rational low = lower != null ? lower : upper != null ? upper.subtract(WIDTH) : Rational.ZERO;
    Rational high = upper != null ? upper : low.add(WIDTH);
    Rational inset = high.subtract(low).divide(WIDTH);
    return List.of(
        Map.of(variable, lower == null || bounds.lowerAttained() ? low : low.add(inset)),
        Map.of(variable, upper == null || bounds.upperAttained() ? high : high.subtract(inset)));
  }

  private static boolean isBound(Comparison comparison, int variable) {
    LinearForm form = comparison.sum().linear();
    return comparison.sum().operations().isEmpty()
        && form.size() == 1
        && form.variableAt(0) == variable;
  }
}
