package org.tclp.engine.internal.arithmetic;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;

/** The standard order: variables, numbers, atoms, strings, compound terms. */
public final class TermOrder {
  private TermOrder() {}

  /** Compares two live terms. The result is 0 only if they are identical, as {@code ==} asks. */
  public static int compare(Term first, Term second) {
    Term left = first.deref();
    Term right = second.deref();
    Deque<Term> pending = null;
    while (true) {
      int order = left == right ? 0 : compareRoots(left, right);
      if (order != 0) {
        return order;
      }
      if (left != right && left instanceof Struct a && right instanceof Struct b) {
        int next = 0;
        for (; next < a.arity() && !(a.arg(next) instanceof Struct); next++) {
          order = compareRoots(a.arg(next), b.arg(next));
          if (order != 0) {
            return order;
          }
        }
        for (int i = a.arity() - 1; i >= next; i--) {
          pending = pending == null ? new ArrayDeque<>() : pending;
          pending.push(b.arg(i));
          pending.push(a.arg(i));
        }
      }
      if (pending == null || pending.isEmpty()) {
        return 0;
      }
      left = pending.pop();
      right = pending.pop();
    }
  }

  private static int compareRoots(Term left, Term right) {
    if (left instanceof Num a && right instanceof Num b) {
      return compareNumbers(a, b);
    }
    if (left instanceof Atom a && right instanceof Atom b) {
      return a == b ? 0 : compareText(a.name(), b.name());
    }
    if (left instanceof Struct a && right instanceof Struct b) {
      return a.arity() != b.arity()
          ? Integer.compare(a.arity(), b.arity())
          : compareRoots(a.name(), b.name());
    }
    if (left instanceof Var a && right instanceof Var b) {
      return Long.compare(a.age(), b.age());
    }
    if (left instanceof Text a && right instanceof Text b) {
      return compareText(a.value(), b.value());
    }
    if (left instanceof Slot a && right instanceof Slot b) {
      return Integer.compare(a.index(), b.index());
    }
    return Integer.compare(rank(left), rank(right));
  }

  private static int rank(Term term) {
    if (term instanceof Var || term instanceof Slot) {
      return term instanceof Var ? 0 : 1;
    }
    return term instanceof Num ? 2 : term instanceof Text ? 3 : term instanceof Atom ? 4 : 5;
  }

  /** By value, with NaN first, and a float before the exact number that equals it. */
  private static int compareNumbers(Num left, Num right) {
    if (isNan(left) || isNan(right)) {
      return Boolean.compare(isNan(right), isNan(left));
    }
    if (left instanceof Real && right instanceof Real) {
      return Double.compare(left.doubleValue(), right.doubleValue());
    }
    int order = Arithmetic.compare(left, right);
    return order != 0 ? order : Boolean.compare(right instanceof Real, left instanceof Real);
  }

  private static boolean isNan(Num number) {
    return number instanceof Real && Double.isNaN(number.doubleValue());
  }

  /** By code point, which differs from Java's order past U+FFFF. */
  private static int compareText(String left, String right) {
    for (int i = 0; i < left.length() && i < right.length(); i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return Integer.compare(left.length(), right.length());
  }
}
