package org.tclp.fd.internal.propagator;

import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** Distinct successors, numbered from 1, make one cycle through all nodes. */
public final class Tour extends Propagator {
  private final Variable[] successors;

  public Tour(Variable[] successors) {
    super(Event.FIXED, successors);
    this.successors = successors;
  }

  @Override
  protected boolean isCostly() {
    return true;
  }

  @Override
  protected boolean propagate() {
    return reachesAll() && (areAllFixed() ? retire() : keepPathsOpen());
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

  /** A path that misses a node must not return to its start. */
  private boolean keepPathsOpen() {
    boolean[] entered = new boolean[successors.length];
    for (Variable successor : successors) {
      if (successor.isFixed()) {
        entered[(int) successor.values().min() - 1] = true;
      }
    }
    for (int start = 0; start < successors.length; start++) {
      int end = start;
      int length = 1;
      while (!entered[start] && length < successors.length && successors[end].isFixed()) {
        end = (int) successors[end].values().min() - 1;
        length++;
      }
      if (!entered[start]
          && length < successors.length
          && !successors[end].remove(Int.of(start + 1L))) {
        return false;
      }
    }
    return true;
  }
}
