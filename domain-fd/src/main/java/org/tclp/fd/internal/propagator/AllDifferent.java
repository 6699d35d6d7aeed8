package org.tclp.fd.internal.propagator;

import org.tclp.api.term.Undo;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.IntSet;

/** No two variables are equal. It removes the value of each fixed one from the others. */
public final class AllDifferent extends Propagator {
  /** Those whose value has been removed from the rest come first. */
  private final Variable[] variables;

  private int done;

  public AllDifferent(Variable[] variables) {
    super(Event.FIXED, variables);
    this.variables = variables.clone();
  }

  @Override
  protected boolean propagate() {
    int count = done;
    for (int i = count; i < variables.length; i++) {
      Variable fixed = variables[i];
      if (fixed.isFixed()) {
        variables[i] = variables[count];
        variables[count++] = fixed;
        if (!removeFromRest(fixed.values(), count)) {
          return false;
        }
      }
    }
    if (count > done) {
      onUndo(new Reset(this, done));
      done = count;
    }
    return count < variables.length - 1 || retire();
  }

  private boolean removeFromRest(IntSet value, int first) {
    for (int i = first; i < variables.length; i++) {
      IntSet values = variables[i].values();
      if (!variables[i].narrowTo(
          value.isSmall() ? values.without(value.min()) : values.without(value.low()))) {
        return false;
      }
    }
    return true;
  }

  private record Reset(AllDifferent propagator, int done) implements Undo {
    @Override
    public void undo() {
      propagator.done = done;
    }
  }
}
