package org.tclp.fd.internal.propagator;

import java.util.function.BinaryOperator;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** Z is X divided by Y, and rounded. */
final class Quotient extends Division {
  Quotient(Operation operation, Variable x, Variable y, Variable z) {
    super(Event.BOUNDS, operation, x, y, z);
  }

  @Override
  boolean narrow() {
    if (!y.remove(Int.ZERO)) {
      return false;
    }
    BinaryOperator<Int> division = floors ? Int::floorDiv : Int::truncDiv;
    IntSet quotients = bySign(y.values(), divisor -> corners(x.values(), divisor, division));
    if (!z.keep(quotients)) {
      return false;
    }
    if (quotients.isSingleton()) {
      return retire();
    }
    IntSet products = corners(z.values(), y.values(), Int::times);
    IntSet remainders = remainders();
    boolean mayBeSmall = z.values().contains(0) || (floors && z.values().contains(-1));
    return x.keep(products.low().plus(remainders.low()), products.high().plus(remainders.high()))
        && (mayBeSmall || within(y, x.values().magnitude()))
        && (!x.isFixed() || tryEachValue());
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    return y.isFixed() && linearise(relaxation, relaxation.of(z), relaxation.fresh(remainders()));
  }
}
