package org.tclp.engine.internal.store;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Tells apart stored terms that are equal only because numbers are compared by value. */
public final class NumberKinds {
  private NumberKinds() {}

  /** Whether two constants are equal, and have the very same floats in the same places. */
  public static boolean areSame(Term first, Term second) {
    return first == second || (first.equals(second) && agree(first, second, false));
  }

  /** As {@link #agree(Term, Term, boolean)}, for each pair. */
  public static boolean agree(Term[] first, Term[] second, boolean slotsTakeFloats) {
    for (int i = 0; i < first.length; i++) {
      if (!agree(first[i], second[i], slotsTakeFloats)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether two terms, of which the first covers the second, have floats in the same places, and
   * the very same floats.
   *
   * @param slotsTakeFloats whether a slot of the first may stand for a term with floats
   */
  public static boolean agree(Term first, Term second, boolean slotsTakeFloats) {
    if (!(second instanceof Struct) || first == second) {
      return leavesAgree(first, second, slotsTakeFloats);
    }
    Deque<Term> pending = new ArrayDeque<>(4);
    pending.push(second);
    pending.push(first);
    while (!pending.isEmpty()) {
      Term left = pending.pop();
      Term right = pending.pop();
      if (left != right && left instanceof Struct a && right instanceof Struct b) {
        for (int i = 0; i < a.arity(); i++) {
          pending.push(b.arg(i));
          pending.push(a.arg(i));
        }
      } else if (!leavesAgree(left, right, slotsTakeFloats)) {
        return false;
      }
    }
    return true;
  }

  private static boolean leavesAgree(Term left, Term right, boolean slotsTakeFloats) {
    if (left instanceof Slot) {
      return slotsTakeFloats
          || !(right instanceof Real || (right instanceof Struct && hasFloat(right)));
    }
    if (left instanceof Real a && right instanceof Real b) {
      return Double.compare(a.doubleValue(), b.doubleValue()) == 0;
    }
    return !(left instanceof Real || right instanceof Real);
  }

  private static boolean hasFloat(Term whole) {
    Deque<Term> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term instanceof Real) {
        return true;
      }
      if (term instanceof Struct struct) {
        Collections.addAll(pending, struct.args());
      }
    }
    return false;
  }
}
