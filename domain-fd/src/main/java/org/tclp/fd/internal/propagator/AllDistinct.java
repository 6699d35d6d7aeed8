package org.tclp.fd.internal.propagator;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/**
 * Régin's filter, beside an {@link AllDifferent} that sees to the fixed variables: it removes each
 * value that no matching of variables to values uses.
 */
public final class AllDistinct extends Propagator {
  /** Values that lie further apart are not indexed, and are left to the other propagator. */
  private static final int WIDEST_SPAN = 1 << 16;

  private final Variable[] variables;

  /** The sets that its last run left. Finding them again, it has nothing to do. */
  private final @Nullable IntSet[] left;

  public AllDistinct(Variable[] variables) {
    super(Event.ANY, variables);
    this.variables = variables;
    left = new IntSet[variables.length];
    isCostly = true;
  }

  @Override
  protected boolean propagate() {
    List<Variable> open = new ArrayList<>(variables.length);
    boolean changed = false;
    for (int i = 0; i < variables.length; i++) {
      changed |= variables[i].values() != left[i];
      if (!variables[i].isFixed()) {
        open.add(variables[i]);
      }
    }
    if (open.size() <= 1) {
      return retire();
    }
    if (changed && !filter(open)) {
      return false;
    }
    for (int i = 0; i < variables.length; i++) {
      left[i] = variables[i].values();
    }
    return true;
  }

  private static boolean filter(List<Variable> open) {
    // A variable with as many values as there are variables can always give way.
    List<Variable> tight = new ArrayList<>(open.size());
    List<Variable> loose = new ArrayList<>();
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (Variable variable : open) {
      IntSet values = variable.values();
      if (values.isSmall() && values.size() < open.size()) {
        tight.add(variable);
        min = Math.min(min, values.min());
        max = Math.max(max, values.max());
      } else {
        loose.add(variable);
      }
    }
    if (tight.size() < 2 || max - min >= WIDEST_SPAN) {
      return true;
    }
    Matching matching = new Matching(tight, min, (int) (max - min + 1));
    if (!matching.complete()) {
      return false;
    }
    matching.findDisplacements();
    for (int holder = 0; holder < tight.size(); holder++) {
      if (!matching.canMoveToFreeValue(holder) && !reserve(matching, holder, tight, loose)) {
        return false;
      }
    }
    return true;
  }

  /** Leaves the value of a holder only to those whose own value it can get in return. */
  private static boolean reserve(
      Matching matching, int holder, List<Variable> tight, List<Variable> loose) {
    Int value = Int.of(matching.valueOf(holder));
    for (int rival = 0; rival < tight.size(); rival++) {
      if (!matching.canDisplace(holder, rival) && !tight.get(rival).remove(value)) {
        return false;
      }
    }
    for (Variable rival : loose) {
      if (!rival.remove(value)) {
        return false;
      }
    }
    return true;
  }
}
