package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;

/** What a quotient and a remainder share: X is Y times the one, plus the other. */
abstract class Division extends Functional {
  /** Whether the quotient is rounded down, and not towards 0. */
  final boolean floors;

  Division(Event event, Operation operation, Variable x, Variable y, Variable z) {
    super(event, operation, x, y, z);
    floors = operation == Operation.DIV || operation == Operation.MOD;
  }

  /** An interval with all remainders. They have the sign of Y if it floors, and else that of X. */
  final IntSet remainders() {
    Int most = y.values().magnitude().previous();
    return floors
        ? IntSet.range(y.low().next().min(Int.ZERO), y.high().previous().max(Int.ZERO))
        : IntSet.range(x.low().max(most.negate()).min(Int.ZERO), x.high().min(most).max(Int.ZERO));
  }

  /** States the equation, if Y is fixed. It is exact if the sign of the remainder is known. */
  final boolean linearise(Relaxation relaxation, LinearForm quotient, LinearForm remainder) {
    relaxation.add(
        remainder.plus(y.low().toRational(), quotient).minus(relaxation.of(x)), Relation.EQUAL);
    return floors || x.low().signum() >= 0 || x.high().signum() <= 0;
  }
}
