package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** The tightest bounds seen so far on one form. */
final class Interval {
  private final boolean integer;
  private @Nullable Rational lower;
  private @Nullable Rational upper;
  private boolean lowerStrict;
  private boolean upperStrict;

  Interval(boolean integer) {
    this.integer = integer;
  }

  /** Adds that the form stands in a relation to a value. */
  void restrict(Relation relation, Rational value) {
    boolean strict = !relation.holds(0);
    if (!relation.holds(1)) {
      Rational whole = strict ? value.ceiling().subtract(Rational.ONE) : value.floor();
      below(integer ? whole : value, strict && !integer);
    }
    if (!relation.holds(-1)) {
      Rational whole = strict ? value.floor().add(Rational.ONE) : value.ceiling();
      above(integer ? whole : value, strict && !integer);
    }
  }

  private void below(Rational value, boolean strict) {
    if (upper == null || value.compareTo(upper) < (strict ? 1 : 0)) {
      upper = value;
      upperStrict = strict;
    }
  }

  private void above(Rational value, boolean strict) {
    if (lower == null || lower.compareTo(value) < (strict ? 1 : 0)) {
      lower = value;
      lowerStrict = strict;
    }
  }

  boolean isEmpty() {
    return lower != null
        && upper != null
        && upper.compareTo(lower) < (lowerStrict || upperStrict ? 1 : 0);
  }

  /** The constraints that keep a form within this interval, which is not empty. */
  List<LinearConstraint> on(LinearForm form) {
    if (lower != null && lower.equals(upper)) {
      return List.of(new LinearConstraint(form.withConstant(lower.negate()), Relation.EQUAL));
    }
    List<LinearConstraint> bounds = new ArrayList<>();
    if (lower != null) {
      bounds.add(negative(LinearForm.constant(lower).minus(form), lowerStrict));
    }
    if (upper != null) {
      bounds.add(negative(form.withConstant(upper.negate()), upperStrict));
    }
    return bounds;
  }

  private static LinearConstraint negative(LinearForm form, boolean strict) {
    return new LinearConstraint(form, strict ? Relation.LESS : Relation.AT_MOST);
  }
}
