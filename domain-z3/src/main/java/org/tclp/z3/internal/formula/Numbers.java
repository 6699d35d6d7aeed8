package org.tclp.z3.internal.formula;

import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;

/** What the variables of a formula range over. */
public enum Numbers {
  INTEGERS,
  REALS;

  /** The value of a term that is one of these numbers, or null for any other term. */
  public @Nullable Rational valueIn(Term term) {
    if (term instanceof Num number
        && (number instanceof Rational || Double.isFinite(number.doubleValue()))) {
      return this == REALS || number.exact().isInteger() ? number.exact() : null;
    }
    return null;
  }

  /** The formula that relates two sums, in normal form. */
  public Formula compare(Sum left, Relation relation, Sum right) {
    return Comparison.of(left.minus(right), relation, this);
  }
}
