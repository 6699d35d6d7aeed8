package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Terms;

/**
 * One or two parallel inequalities: a form without a constant lies in an interval. A lone variable
 * has the coefficient 1.
 */
record Slab(LinearForm direction, Interval interval) implements Comparable<Slab> {
  /** The one way to say that a form with variables lies in an interval. */
  static Slab normal(LinearForm form, Interval interval) {
    Rational factor = normalFactor(form);
    return new Slab(
        form.withConstant(Rational.ZERO).times(factor),
        interval.minus(form.constant()).times(factor));
  }

  /** What makes the coefficients coprime integers, the first of them positive. */
  static Rational normalFactor(LinearForm form) {
    Rational divisor = form.coefficientAt(0).abs();
    for (int i = 1; i < form.size(); i++) {
      divisor = divisor.gcd(form.coefficientAt(i));
    }
    return (form.coefficientAt(0).signum() > 0 ? divisor : divisor.negate()).reciprocal();
  }

  /** Orders forms for printing and comparing: the shorter first, then by their variables. */
  static int compare(LinearForm first, LinearForm second) {
    int order = Integer.compare(first.size(), second.size());
    for (int i = 0; order == 0 && i < first.size(); i++) {
      order = Integer.compare(first.variableAt(i), second.variableAt(i));
    }
    for (int i = 0; order == 0 && i < first.size(); i++) {
      order = second.coefficientAt(i).compareTo(first.coefficientAt(i));
    }
    return order != 0 ? order : second.constant().compareTo(first.constant());
  }

  static List<LinearConstraint> inequalities(Slab[] slabs) {
    List<LinearConstraint> sides = new ArrayList<>(2 * slabs.length);
    for (Slab slab : slabs) {
      Interval ends = slab.interval;
      if (ends.lower() != null) {
        sides.add(slab.side(ends.lower(), ends.lowerOpen() ? Relation.GREATER : Relation.AT_LEAST));
      }
      if (ends.upper() != null) {
        sides.add(slab.side(ends.upper(), ends.upperOpen() ? Relation.LESS : Relation.AT_MOST));
      }
    }
    return sides;
  }

  private LinearConstraint side(Rational end, Relation relation) {
    return new LinearConstraint(direction.withConstant(end.negate()), relation);
  }

  /** Whether it is about a lone variable. */
  boolean isBound() {
    return direction.size() == 1;
  }

  boolean mentions(int variable) {
    return !direction.coefficientOf(variable).isZero();
  }

  @Override
  public int compareTo(Slab other) {
    return compare(direction, other.direction);
  }

  // Written out: the generated methods cost start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slab that
        && interval.equals(that.interval)
        && direction.equals(that.direction);
  }

  @Override
  public int hashCode() {
    return Terms.mix(direction.hashCode(), interval.hashCode());
  }
}
