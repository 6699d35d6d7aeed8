package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** Z is what is left of X after a division by Y. */
final class Remainder extends Division {
  Remainder(Operation operation, Variable x, Variable y, Variable z) {
    super(Event.ANY, operation, x, y, z);
  }

  @Override
  boolean narrow() {
    if (!y.remove(Int.ZERO) || !z.keep(remainders())) {
      return false;
    }
    if (x.low().signum() >= 0 && y.low().signum() > 0) {
      if (x.high().isBelow(y.low())) {
        return replaceBy(Sum.difference(x, z).is(Relation.EQUAL));
      }
      if (!z.keep(Int.ZERO, x.high())
          || !y.keep(z.low().next(), Int.SUP)
          || !x.keep(z.low(), Int.SUP)) {
        return false;
      }
    }
    return (!y.isFixed() || !z.isFixed() || alignBounds()) && tryEachValue();
  }

  /** Moves the bounds of X inwards, to numbers that leave the remainder. */
  private boolean alignBounds() {
    Int modulus = y.low().abs();
    Int low = x.low();
    Int high = x.high();
    return x.keep(
        low.isFinite() ? low.plus(z.low().minus(low).mod(modulus)) : low,
        high.isFinite() ? high.minus(high.minus(z.low()).mod(modulus)) : high);
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    if (!y.isFixed()) {
      return false;
    }
    LinearForm remainder = relaxation.fresh(remainders());
    relaxation.add(remainder.minus(relaxation.of(z)), Relation.EQUAL);
    return linearise(relaxation, relaxation.fresh(IntSet.ALL), remainder);
  }
}
