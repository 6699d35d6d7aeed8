package org.tclp.engine.internal.store;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Tells apart stored terms that are equal only because numbers are compared by value. */
public final class NumberKinds {
  private NumberKinds() {}

  /** Whether two terms of one shape have floats in the same places, and the very same floats. */
  public static boolean agree(Term first, Term second) {
    Deque<Term> pending = new ArrayDeque<>();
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
}
