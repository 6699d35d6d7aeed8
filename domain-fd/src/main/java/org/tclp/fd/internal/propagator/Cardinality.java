package org.tclp.fd.internal.propagator;

import java.util.List;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** Each count is the number of variables that have its key. The keys are distinct. */
public final class Cardinality extends Propagator {
  private final Variable[] variables;
  private final List<Int> keys;
  private final Variable[] counts;

  public Cardinality(Variable[] variables, List<Int> keys, Variable[] counts) {
    super(Event.ANY, Reified.with(variables, counts));
    this.variables = variables;
    this.keys = keys;
    this.counts = counts;
    isCostly = true;
  }

  @Override
  protected boolean propagate() {
    boolean fixed = areAllFixed();
    for (int i = 0; i < counts.length; i++) {
      if (!count(keys.get(i), counts[i])) {
        return false;
      }
    }
    return !fixed || retire();
  }

  private boolean count(Int key, Variable count) {
    int sure = 0;
    int possible = 0;
    for (Variable variable : variables) {
      if (variable.values().contains(key)) {
        possible++;
        sure += variable.isFixed() ? 1 : 0;
      }
    }
    IntSet feasible = count.values().intersect(IntSet.range(sure, possible));
    boolean needsAll = feasible.min() == possible;
    if (!feasible.isEmpty() && sure < possible && (needsAll || feasible.max() == sure)) {
      for (Variable variable : variables) {
        boolean undecided = !variable.isFixed() && variable.values().contains(key);
        if (undecided && !(needsAll ? variable.fix(key) : variable.remove(key))) {
          return false;
        }
      }
    }
    return count.keep(feasible);
  }
}
