package org.tclp.fd.internal.propagator;

import java.util.List;
import java.util.Objects;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** Z is a function of the bits of X and Y. It bounds Z, and tries the values of a last argument. */
final class Bitwise extends Functional {
  private static final Int LONGEST_SHIFT = Int.of(FixedPower.MOST_BITS);

  Bitwise(Operation operation, Variable x, Variable y, Variable z) {
    super(Event.ANY, operation, x, y, z);
  }

  @Override
  boolean narrow() {
    return switch (operation) {
      case AND, OR, XOR -> z.keep(combinations()) && tryEachValue();
      case SHIFT_LEFT, SHIFT_RIGHT -> narrowShift();
      default -> narrowCount();
    };
  }

  private IntSet combinations() {
    IntSet range = IntSet.ALL;
    Int most = x.values().magnitude().max(y.values().magnitude());
    if (most.isFinite()) {
      Int limit = Int.TWO.pow(most.bitLength());
      range = IntSet.range(limit.negate(), limit.previous());
    }
    for (Variable mask : operation == Operation.AND ? List.of(x, y) : List.<Variable>of()) {
      range = mask.low().signum() >= 0 ? range.between(Int.ZERO, mask.high()) : range;
    }
    return x.low().signum() >= 0 && y.low().signum() >= 0 ? range.intersect(IntSet.NATURAL) : range;
  }

  private boolean narrowShift() {
    Int farthestLeft = operation == Operation.SHIFT_LEFT ? y.high() : y.low().negate();
    return LONGEST_SHIFT.isBelow(farthestLeft)
        || (z.keep(corners(x.values(), y.values(), this::shift)) && tryEachValue());
  }

  private Int shift(Int value, Int distance) {
    return value.isFinite() && distance.isFinite()
        ? Objects.requireNonNull(operation.apply(value, distance))
        : value.isFinite() ? Int.of(Math.min(0, value.signum())) : value;
  }

  /** The position of the highest or the lowest bit, or the number of bits. */
  private boolean narrowCount() {
    boolean counts = operation == Operation.POPCOUNT;
    if (!x.keep(counts ? IntSet.NATURAL : IntSet.POSITIVE)) {
      return false;
    }
    Int length = x.high().isFinite() ? Int.of(x.high().bitLength()) : Int.SUP;
    if (!z.keep(Int.ZERO, counts ? length : length.previous())) {
      return false;
    }
    boolean boundsX = operation == Operation.MSB && z.high().isBelow(LONGEST_SHIFT);
    return (!boundsX
            || x.keep(
                Int.TWO.pow((int) z.values().min()),
                Int.TWO.pow((int) z.values().max() + 1).previous()))
        && tryEachValue();
  }
}
