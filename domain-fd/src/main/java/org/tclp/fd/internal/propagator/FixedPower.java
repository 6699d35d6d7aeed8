package org.tclp.fd.internal.propagator;

import java.util.Objects;
import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** Z is X to a known power of 2 or more. */
final class FixedPower extends Propagator {
  /** A bound whose power would be longer is not computed. */
  static final long MOST_BITS = 1 << 20;

  private static final long SMALL_ROOT = 1 << 20;

  private final Variable x;
  private final int degree;
  private final Variable z;

  FixedPower(Variable x, int degree, Variable z) {
    super(Event.BOUNDS, x, z);
    this.x = x;
    this.degree = degree;
    this.z = z;
  }

  @Override
  protected boolean propagate() {
    IntSet xs = x.values();
    if (degree == 2 && x != z && xs.min() >= 0 && xs.max() < SMALL_ROOT && z.values().isSmall()) {
      return propagateSmallSquare();
    }
    if (x.isFixed()) {
      return retire()
          && z.fix(Objects.requireNonNull(Operation.POWER.apply(x.low(), Int.of(degree))));
    }
    if (degree % 2 == 1) {
      return z.keep(power(x.low(), Int.INF), power(x.high(), Int.SUP))
          && x.keep(rootBelow(z.low().negate()).negate(), rootBelow(z.high()));
    }
    Int nearest = x.low().max(x.high().negate()).max(Int.ZERO);
    if (!z.keep(power(nearest, Int.ZERO), power(x.values().magnitude(), Int.SUP))) {
      return false;
    }
    Int least = rootAbove(z.low());
    Int most = z.high().root(degree);
    return x.low().signum() >= 0
        ? x.keep(least, most)
        : x.keep(IntSet.range(least, most).union(IntSet.range(most.negate(), least.negate())));
  }

  private boolean propagateSmallSquare() {
    IntSet zs = z.values();
    if (zs.max() < 0) {
      return false;
    }
    long least = zs.min() <= 0 ? 0 : (long) Math.sqrt((double) (zs.min() - 1)) + 1;
    IntSet xs = x.values().between(least, (long) Math.sqrt((double) zs.max()));
    long low = xs.min() * xs.min();
    long high = xs.max() * xs.max();
    IntSet squares = zs.between(low, high);
    return (!xs.isSingleton() || retire())
        && x.narrowTo(xs)
        && z.narrowTo(squares)
        && (squares.min() > low || squares.max() < high || settle());
  }

  private Int power(Int base, Int otherwise) {
    return base.isFinite() && (long) base.bitLength() * degree > MOST_BITS
        ? otherwise
        : base.pow(degree);
  }

  /** The greatest number whose power is at most a bound. */
  private Int rootBelow(Int bound) {
    return bound.signum() >= 0 ? bound.root(degree) : rootAbove(bound.negate()).negate();
  }

  /** The least number whose power is at least a bound that is not negative. */
  private Int rootAbove(Int bound) {
    return bound.signum() == 0 ? bound : bound.previous().root(degree).next();
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    if (degree % 2 == 0 || x.low().signum() >= 0) {
      relaxation.add(relaxation.of(z).minus(relaxation.of(x)), Relation.AT_LEAST);
      relaxation.add(relaxation.of(z).plus(relaxation.of(x)), Relation.AT_LEAST);
    }
    return false;
  }
}
