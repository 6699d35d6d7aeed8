package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.IntSet;

/** A variable is in a set. */
public final class Member extends Condition {
  private final Variable variable;
  private final IntSet set;

  public Member(Variable variable, IntSet set) {
    super(Event.ANY, variable);
    this.variable = variable;
    this.set = set;
  }

  @Override
  protected boolean propagate() {
    return variable.keep(set) && retire();
  }

  @Override
  boolean isImpossible() {
    IntSet values = variable.values();
    if (set.isSingleton() || !values.isSmall()) {
      return !values.meets(set);
    }
    // Either end settles most cases without building the intersection.
    return !set.contains(values.min()) && !set.contains(values.max()) && !set.meets(values);
  }
}
