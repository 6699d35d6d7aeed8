package org.tclp.engine.internal.store;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Tells apart stored terms that are equal only because numbers are compared by value. */
public final class NumberKinds {
  private NumberKinds() {}

  /**
   * Whether two terms, of which the first covers the second, have floats in the same places, and
   * the very same floats.
   *
   * @param slotsTakeFloats whether a slot of the first may stand for a term with floats
   */
  public static boolean agree(Term first, Term second, boolean slotsTakeFloats) {
    if (first == second || first instanceof Atom) {
      return true;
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
      } else if (left instanceof Slot) {
        if (!slotsTakeFloats && hasFloat(right)) {
          return false;
        }
      } else if (left instanceof Real a && right instanceof Real b) {
        if (Double.compare(a.doubleValue(), b.doubleValue()) != 0) {
          return false;
        }
      } else if (left instanceof Real || right instanceof Real) {
        return false;
      }
    }
    return true;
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
