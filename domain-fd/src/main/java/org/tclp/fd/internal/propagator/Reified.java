package org.tclp.fd.internal.propagator;

import java.util.Arrays;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;

/** A flag is 1 if a condition holds, and 0 if its negation does. */
public final class Reified extends Propagator {
  private final Variable flag;
  private final Condition yes;
  private final Condition no;

  public Reified(Variable flag, Condition yes, Condition no) {
    super(
        yes.event().compareTo(no.event()) > 0 ? yes.event() : no.event(), with(yes.scope(), flag));
    this.flag = flag;
    this.yes = yes;
    this.no = no;
  }

  static Variable[] with(Variable[] variables, Variable... more) {
    Variable[] all = Arrays.copyOf(variables, variables.length + more.length);
    System.arraycopy(more, 0, all, variables.length, more.length);
    return all;
  }

  @Override
  protected boolean propagate() {
    if (flag.isFixed()) {
      return replaceBy(flag.values().min() == 1 ? yes : no);
    }
    if (yes.isImpossible()) {
      return retire() && flag.fix(Int.ZERO);
    }
    return !no.isImpossible() || (retire() && flag.fix(Int.ONE));
  }
}
