package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/**
 * X + Y + Z is a constant, where any of them may be negated. It narrows bounds until one of the
 * three is fixed, and from then on passes on holes too.
 */
final class Addition extends Linear {
  /** A row of three multiples, with factors 1 or -1, is 0. */
  Addition(Row row) {
    super(row, true);
  }

  @Override
  protected boolean propagate() {
    Variable[] variables = row.variables;
    IntSet xs = variables[0].values();
    IntSet ys = variables[1].values();
    IntSet zs = variables[2].values();
    int fixed = xs.isSingleton() ? 0 : ys.isSingleton() ? 1 : zs.isSingleton() ? 2 : -1;
    if (fixed >= 0) {
      Int constant = row.constant.plus(row.extreme(fixed, true));
      return replaceBy(Offset.of(row, (fixed + 1) % 3, (fixed + 2) % 3, constant));
    }
    return super.propagate();
  }
}
