package org.tclp.z3.internal;

import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;

/** Reads the bounds of a variable off the conjuncts that compare it with a number. */
final class StatedBounds {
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

  private static boolean isBound(Comparison comparison, int variable) {
    LinearForm form = comparison.sum().linear();
    return comparison.sum().operations().isEmpty()
        && form.size() == 1
        && form.variableAt(0) == variable;
  }
}
