package org.tclp.rational.internal;

import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * Finds the range of a column by interval arithmetic, where that is exact: its parameters have
 * bounds, and at most one sum of them is constrained. A distance or a cost is nearly always of this
 * kind, and then needs no {@link View}.
 */
final class Sums {
  private Sums() {}

  /** The values of a form over parameters, or null if it is not that simple. */
  static @Nullable Interval range(LinearSystem system, LinearForm form) {
    Chain<Row> rows = system.column(form.variableAt(0)).activeRows();
    if (form.size() > 1 || rows == null) {
      Interval stated = statedOf(system, form);
      return stated == null
          ? null
          : sum(system, form, -1).intersect(stated).minus(form.constant().negate());
    }
    LinearForm whole = rows.head().form;
    Interval stated = statedOf(system, whole);
    if (stated == null) {
      return null;
    }
    Column parameter = system.column(form.variableAt(0));
    return stated
        .plus(sum(system, whole, parameter.index).times(Rational.MINUS_ONE))
        .times(whole.coefficientOf(parameter.index).reciprocal())
        .intersect(parameter.bounds)
        .times(form.coefficientAt(0))
        .minus(form.constant().negate());
  }

  /** Where the rows put the multiples of a form. Null if a row says more of its parameters. */
  private static @Nullable Interval statedOf(LinearSystem system, LinearForm form) {
    Interval stated = Interval.ALL;
    for (int i = 0; i < form.size(); i++) {
      Column parameter = system.column(form.variableAt(i));
      for (Chain<Row> rest = parameter.rows; rest != null; rest = rest.tail()) {
        Row row = rest.head();
        // A row that has the first parameter has been looked at already.
        if (row.retired || (i > 0 && row.form.variableAt(0) == form.variableAt(0))) {
          continue;
        }
        Rational factor = row.interval == null ? null : factor(row.form, form);
        if (row.interval == null || factor == null) {
          return null;
        }
        stated = stated.intersect(row.interval.times(factor));
      }
    }
    return stated;
  }

  /** What turns the multiples of one form into those of another, or null if no number does. */
  private static @Nullable Rational factor(LinearForm from, LinearForm to) {
    if (from == to) {
      return Rational.ONE;
    }
    if (from.size() != to.size()) {
      return null;
    }
    Rational factor = to.coefficientAt(0).divide(from.coefficientAt(0));
    for (int i = 0; i < from.size(); i++) {
      if (from.variableAt(i) != to.variableAt(i)
          || !from.coefficientAt(i).multiply(factor).equals(to.coefficientAt(i))) {
        return null;
      }
    }
    return factor;
  }

  /** The values within their bounds of a form's multiples, but for one parameter's. */
  private static Interval sum(LinearSystem system, LinearForm form, int except) {
    Interval sum = Interval.ZERO;
    for (int i = 0; i < form.size(); i++) {
      if (form.variableAt(i) != except) {
        Interval part = system.column(form.variableAt(i)).bounds.times(form.coefficientAt(i));
        sum = sum == Interval.ZERO ? part : sum.plus(part);
      }
    }
    return sum;
  }
}
