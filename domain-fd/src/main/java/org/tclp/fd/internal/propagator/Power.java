package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** Z is X to the power Y. Only 1 and -1 have negative powers. */
final class Power extends Functional {
  private static final IntSet UNITS = IntSet.range(-1, 1).without(0);

  Power(Variable x, Variable y, Variable z) {
    super(Event.ANY, Operation.POWER, x, y, z);
  }

  @Override
  boolean narrow() {
    long exponent = y.low().clamp(Integer.MAX_VALUE);
    if (y.isFixed() && exponent >= 0 && exponent < Integer.MAX_VALUE) {
      return replaceBy(
          exponent >= 2
              ? new FixedPower(x, (int) exponent, z)
              : (exponent == 1 ? Sum.difference(x, z) : Sum.of(z).plus(Int.MINUS_ONE))
                  .is(Relation.EQUAL));
    }
    if (x.isFixed() && x.low().equals(Int.ONE)) {
      return retire() && z.fix(Int.ONE);
    }
    return (x.values().meets(UNITS) || y.keep(IntSet.NATURAL))
        && (y.high().signum() >= 0 || x.keep(UNITS))
        && narrowArguments()
        && narrowResult()
        && (!bound(x.values().magnitude(), y.high()).isFinite() || tryEachValue());
  }

  private boolean narrowArguments() {
    Int most = z.values().magnitude();
    if (!most.isFinite()) {
      return true;
    }
    boolean grows = !x.values().meets(IntSet.range(-1, 1));
    return (!grows || y.keep(Int.ZERO, Int.of(most.bitLength())))
        && (y.low().signum() <= 0 || within(x, most));
  }

  private boolean narrowResult() {
    Int most = bound(x.values().magnitude(), y.high());
    if (x.low().signum() <= 0) {
      return z.keep(x.low().signum() == 0 ? Int.ZERO : most.negate(), most);
    }
    Int least = bound(x.low(), y.low());
    return z.keep(least.isFinite() ? least : Int.ONE, most);
  }

  /** The power of a magnitude, with 1 for less, and infinity where it would be too long. */
  private static Int bound(Int base, Int exponent) {
    if (base.isBelow(Int.TWO) || exponent.signum() <= 0) {
      return Int.ONE;
    }
    long times = exponent.clamp(FixedPower.MOST_BITS);
    return base.isFinite() && times * base.bitLength() < FixedPower.MOST_BITS
        ? base.pow((int) times)
        : Int.SUP;
  }
}
