package org.tclp.fd.internal.propagator;

import java.util.Arrays;
import java.util.List;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.IntSet;

/** Gives each of some small variables a value of its own. Variables are known by position. */
final class Matching {
  private static final int NONE = -1;

  private final IntSet[] sets;
  private final long base;

  /** By variable, its value less the base; and by that, the variable. */
  private final int[] held;

  private final int[] holders;

  /**
   * A row of bits for each variable: those that it can displace, and last a bit for a free value.
   */
  private final long[] reach;

  private final int words;

  Matching(List<Variable> variables, long base, int span) {
    this.base = base;
    sets = new IntSet[variables.size()];
    for (int i = 0; i < sets.length; i++) {
      sets[i] = variables.get(i).values();
    }
    held = new int[sets.length];
    holders = new int[span];
    Arrays.fill(held, NONE);
    Arrays.fill(holders, NONE);
    words = sets.length / Long.SIZE + 1;
    reach = new long[sets.length * words];
  }

  /** False if there are too few values. */
  boolean complete() {
    int[] queue = new int[sets.length];
    int[] cameFrom = new int[sets.length];
    int[] seenFor = new int[sets.length];
    Arrays.fill(seenFor, NONE);
    for (int variable = 0; variable < sets.length; variable++) {
      if (!augment(variable, queue, cameFrom, seenFor)) {
        return false;
      }
    }
    return true;
  }

  /** Looks breadth first for a chain of displacements that ends at a free value. */
  private boolean augment(int start, int[] queue, int[] cameFrom, int[] seenFor) {
    queue[0] = start;
    int end = 1;
    for (int next = 0; next < end; next++) {
      IntSet set = sets[queue[next]];
      for (long value = set.min(); value <= set.max(); value = set.after(value)) {
        int holder = holders[(int) (value - base)];
        if (holder == NONE) {
          shift(queue[next], (int) (value - base), cameFrom);
          return true;
        }
        if (seenFor[holder] != start) {
          seenFor[holder] = start;
          cameFrom[holder] = queue[next];
          queue[end++] = holder;
        }
      }
    }
    return false;
  }

  private void shift(int last, int free, int[] cameFrom) {
    int variable = last;
    for (int value = free; value != NONE; variable = cameFrom[variable]) {
      int given = held[variable];
      held[variable] = value;
      holders[value] = variable;
      value = given;
    }
  }

  /** Closes the relation "may take the value of" under chains. */
  void findDisplacements() {
    for (int variable = 0; variable < sets.length; variable++) {
      IntSet set = sets[variable];
      for (long value = set.min(); value <= set.max(); value = set.after(value)) {
        int holder = holders[(int) (value - base)];
        int bit = holder == NONE ? sets.length : holder;
        reach[variable * words + bit / Long.SIZE] |= 1L << bit;
      }
    }
    for (int via = 0; via < sets.length; via++) {
      for (int from = 0; from < sets.length; from++) {
        for (int word = canDisplace(from, via) ? 0 : words; word < words; word++) {
          reach[from * words + word] |= reach[via * words + word];
        }
      }
    }
  }

  long valueOf(int variable) {
    return base + held[variable];
  }

  /** Whether a chain of displacements leads from one variable to the value of another. */
  boolean canDisplace(int variable, int other) {
    return (reach[variable * words + other / Long.SIZE] & 1L << other) != 0;
  }

  boolean canMoveToFreeValue(int variable) {
    return canDisplace(variable, sets.length);
  }
}
