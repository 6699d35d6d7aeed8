package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** A flag tells whether a variable has one small value. Other values come and go unnoticed. */
final class HasValue extends Propagator {
  private final Variable variable;
  private final long value;
  private final Variable flag;

  /** What the flag is if the variable has the value. */
  private final long yes;

  HasValue(Variable variable, long value, Variable flag, boolean affirms) {
    super(Event.ANY, variable, flag);
    this.variable = variable;
    this.value = value;
    this.flag = flag;
    yes = affirms ? 1 : 0;
  }

  @Override
  protected long watchedValue() {
    return value;
  }

  @Override
  protected boolean propagate() {
    IntSet values = variable.values();
    IntSet truth = flag.values();
    if (truth.isSingleton()) {
      return retire()
          && (truth.min() == yes
              ? variable.fix(Int.of(value))
              : variable.narrowTo(values.without(value)));
    }
    if (!values.contains(value)) {
      return retire() && flag.narrowTo(truth.without(yes));
    }
    return !values.isSingleton() || (retire() && flag.narrowTo(truth.without(1 - yes)));
  }
}
