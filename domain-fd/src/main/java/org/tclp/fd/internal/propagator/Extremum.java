package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.Operation;

/** Z is the greater of X and Y, or the lesser. The names here are those for the greater. */
final class Extremum extends Functional {
  private final boolean greater;

  Extremum(Operation operation, Variable x, Variable y, Variable z) {
    super(Event.BOUNDS, operation, x, y, z);
    greater = operation == Operation.MAX;
  }

  @Override
  boolean narrow() {
    if (x == y || loses(x, y) || loses(y, x)) {
      return replaceBy(Sum.difference(z, loses(x, y) ? y : x).is(Relation.EQUAL));
    }
    return keep(z, bottom(x).max(bottom(y)), top(x).max(top(y)))
        && keep(x, Int.INF, top(z))
        && keep(y, Int.INF, top(z));
  }

  private boolean loses(Variable one, Variable other) {
    return !bottom(other).isBelow(top(one)) || top(one).isBelow(bottom(z));
  }

  private Int top(Variable variable) {
    return greater ? variable.high() : variable.low().negate();
  }

  private Int bottom(Variable variable) {
    return greater ? variable.low() : variable.high().negate();
  }

  private boolean keep(Variable variable, Int bottom, Int top) {
    return greater ? variable.keep(bottom, top) : variable.keep(top.negate(), bottom.negate());
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    Relation relation = greater ? Relation.AT_LEAST : Relation.AT_MOST;
    relaxation.add(relaxation.of(z).minus(relaxation.of(x)), relation);
    relaxation.add(relaxation.of(z).minus(relaxation.of(y)), relation);
    return false;
  }
}
