package org.tclp.testkit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;

/**
 * Proves linear goals contradictory by Fourier-Motzkin elimination, which no sampling can do. It
 * works over the rationals and ignores the goals that it cannot use, so it errs only by finding
 * nothing.
 */
final class Refutation {
  private static final int MAX_ROWS = 500;

  /** Says that a form is below 0, or at most 0. */
  private record Row(LinearForm form, boolean strict) {}

  private Refutation() {}

  static boolean refutes(List<Struct> goals, int variables) {
    Set<Row> rows = new HashSet<>();
    for (Struct goal : goals) {
      LinearConstraint linear = read(goal);
      if (linear != null) {
        boolean strict = !linear.relation().holds(0);
        if (!linear.relation().holds(1)) {
          rows.add(new Row(linear.form(), strict));
        }
        if (!linear.relation().holds(-1)) {
          rows.add(new Row(linear.form().times(Rational.MINUS_ONE), strict));
        }
      }
    }
    for (int variable = 0; variable < variables && rows.size() <= MAX_ROWS; variable++) {
      rows = eliminate(rows, variable);
    }
    return rows.stream()
        .anyMatch(
            row -> row.form.isConstant() && row.form.constant().signum() > (row.strict ? -1 : 0));
  }

  /** What a goal over slots says, or null if it is not linear. */
  static @Nullable LinearConstraint read(Struct goal) {
    try {
      return LinearConstraint.read(
          goal.is("=", 2) ? Relation.EQUAL.between(goal.arg(0), goal.arg(1)) : goal,
          slot -> LinearForm.variable(((Slot) slot).index()));
    } catch (ProgramException notArithmetic) {
      return null;
    }
  }

  private static Set<Row> eliminate(Set<Row> rows, int variable) {
    Set<Row> result = new HashSet<>();
    for (Row upper : rows) {
      Rational up = upper.form.coefficientOf(variable);
      if (up.isZero()) {
        result.add(upper);
      }
      for (Row lower : rows) {
        Rational down = lower.form.coefficientOf(variable).negate();
        if (up.signum() > 0 && down.signum() > 0) {
          LinearForm sum = upper.form.plus(up.divide(down), lower.form);
          result.add(new Row(sum, upper.strict || lower.strict));
        }
      }
    }
    return result;
  }
}
