package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Event;

/** A relation between numbers, which is true or false. */
final class Constant extends Condition {
  private final boolean holds;

  Constant(boolean holds) {
    super(Event.FIXED);
    this.holds = holds;
  }

  @Override
  protected boolean propagate() {
    return holds && retire();
  }

  @Override
  boolean isImpossible() {
    return !holds;
  }
}
