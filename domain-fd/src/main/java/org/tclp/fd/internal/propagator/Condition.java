package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;

/** A propagator whose truth can be reified. */
public abstract class Condition extends Propagator {
  Condition(Event event, Variable... scope) {
    super(event, scope);
  }

  /** Whether it is plain that no values that are left satisfy it. Exact once they are all fixed. */
  abstract boolean isImpossible();
}
