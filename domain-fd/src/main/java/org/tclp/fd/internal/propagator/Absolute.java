package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** Z is the absolute value of X. It passes on holes. */
final class Absolute extends Functional {
  Absolute(Variable x, Variable z) {
    super(Event.ANY, Operation.ABS, x, x, z);
  }

  @Override
  boolean narrow() {
    if (x.low().signum() >= 0 || x.high().signum() <= 0) {
      Int sign = x.low().signum() >= 0 ? Int.MINUS_ONE : Int.ONE;
      return replaceBy(Sum.of(z).plus(sign, x).is(Relation.EQUAL));
    }
    return z.keep(bothSigns(x).intersect(IntSet.NATURAL))
        && x.keep(bothSigns(z))
        && (!z.isFixed() || retire());
  }

  private static IntSet bothSigns(Variable variable) {
    return variable.values().union(variable.values().negate());
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    relaxation.add(relaxation.of(z).minus(relaxation.of(x)), Relation.AT_LEAST);
    relaxation.add(relaxation.of(z).plus(relaxation.of(x)), Relation.AT_LEAST);
    return false;
  }
}
