package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** Z is X times Y. */
final class Product extends Functional {
  Product(Variable x, Variable y, Variable z) {
    super(Event.BOUNDS, Operation.TIMES, x, y, z);
  }

  @Override
  boolean narrow() {
    if (x.isFixed() || y.isFixed()) {
      Sum product = x.isFixed() ? new Sum().plus(x.low(), y) : new Sum().plus(y.low(), x);
      return replaceBy(product.plus(Int.MINUS_ONE, z).is(Relation.EQUAL));
    }
    return z.keep(corners(x.values(), y.values(), Int::times)) && divide(x, y) && divide(y, x);
  }

  private boolean divide(Variable factor, Variable other) {
    if (z.values().contains(0)) {
      if (other.values().contains(0)) {
        return true;
      }
    } else if (!factor.remove(Int.ZERO)) {
      return false;
    }
    return factor.keep(bySign(other.values(), this::quotients));
  }

  private IntSet quotients(IntSet divisor) {
    return IntSet.range(
        corners(z.values(), divisor, Int::ceilDiv).low(),
        corners(z.values(), divisor, Int::floorDiv).high());
  }
}
