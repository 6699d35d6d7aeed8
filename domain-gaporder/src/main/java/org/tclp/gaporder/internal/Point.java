package org.tclp.gaporder.internal;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;

/** A node plus an integer. A number is a point of {@link Differences#ZERO}. */
record Point(int node, Rational offset) {
  static final Point ORIGIN = at(Differences.ZERO);

  static Point at(int node) {
    return new Point(node, Rational.ZERO);
  }

  /** The point of a term that is an integer by value, or null for any other term. */
  static @Nullable Point ofValue(Term term) {
    if (term instanceof Num number
        && (number instanceof Rational || Double.isFinite(number.doubleValue()))) {
      Rational value = number.exact();
      return value.isInteger() ? new Point(Differences.ZERO, value) : null;
    }
    return null;
  }

  Point plus(Rational shift) {
    return new Point(node, offset.add(shift));
  }
}
