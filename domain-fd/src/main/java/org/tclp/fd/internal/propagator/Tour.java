package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.IntSet;

/**
 * Distinct successors, numbered from 1, make one cycle through all nodes. It only tests that the
 * first can still reach them all: to prune more would change the order of solutions from clpfd's.
 */
public final class Tour extends Propagator {
  private final Variable[] successors;

  public Tour(Variable[] successors) {
    super(Event.FIXED, successors);
    this.successors = successors;
    isCostly = true;
  }

  @Override
  protected boolean propagate() {
    return reachesAll() && (!areAllFixed() || retire());
  }

  private boolean reachesAll() {
    boolean[] seen = new boolean[successors.length];
    int[] queue = new int[successors.length];
    seen[0] = true;
    int end = 1;
    for (int next = 0; next < end && end < queue.length; next++) {
      IntSet set = successors[queue[next]].values();
      for (long node = set.min(); node <= set.max(); node = set.after(node)) {
        if (!seen[(int) node - 1]) {
          seen[(int) node - 1] = true;
          queue[end++] = (int) node - 1;
        }
      }
    }
    return end == queue.length;
  }
}
