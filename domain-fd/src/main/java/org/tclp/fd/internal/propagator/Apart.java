package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** X differs from Y plus a small constant: the commonest {@link NotEqual}, without its loop. */
final class Apart extends NotEqual {
  private final Variable x;
  private final Variable y;
  private final long offset;

  /** A row with the factors 1 and -1, in either order, is not 0. */
  Apart(Row row) {
    super(row);
    x = row.variables[0];
    y = row.variables[1];
    offset = -row.longConstant * row.longFactors[0];
  }

  @Override
  protected boolean propagate() {
    IntSet xs = x.values();
    IntSet ys = y.values();
    if (xs.isSingleton()) {
      return retire()
          && y.narrowTo(
              xs.isSmall()
                  ? ys.without(xs.min() - offset)
                  : ys.without(xs.low().minus(Int.of(offset))));
    }
    return !ys.isSingleton()
        || (retire()
            && x.narrowTo(
                ys.isSmall()
                    ? xs.without(ys.min() + offset)
                    : xs.without(ys.low().plus(Int.of(offset)))));
  }
}
