package org.tclp.rational.internal;

import java.util.Arrays;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** The number {@code real + tiny * δ}, where δ is positive and smaller than any that matters. */
record Delta(Rational real, Rational tiny) implements Comparable<Delta> {
  static final Delta ZERO = new Delta(Rational.ZERO, Rational.ZERO);

  static Delta[] origin(int dimension) {
    Delta[] point = new Delta[dimension];
    Arrays.fill(point, ZERO);
    return point;
  }

  /** The value of a form at a point, which may have spare coordinates. */
  static Delta valueOf(LinearForm form, Delta[] point) {
    Rational real = form.constant();
    Rational tiny = Rational.ZERO;
    for (int i = 0; i < form.size(); i++) {
      Delta value = point[form.variableAt(i)];
      real = real.add(value.real.multiply(form.coefficientAt(i)));
      tiny = tiny.add(value.tiny.multiply(form.coefficientAt(i)));
    }
    return new Delta(real, tiny);
  }

  Delta plus(Rational factor, Delta other) {
    return new Delta(real.add(other.real.multiply(factor)), tiny.add(other.tiny.multiply(factor)));
  }

  Delta plus(Rational number) {
    return number.isZero() ? this : new Delta(real.add(number), tiny);
  }

  /** How far a variable must move for its multiple by {@code rate} to go from here to a target. */
  Delta stepTo(Delta target, Rational rate) {
    Rational inverse = rate.reciprocal();
    return new Delta(
        target.real.subtract(real).multiply(inverse), target.tiny.subtract(tiny).multiply(inverse));
  }

  int compareTo(Rational number) {
    int order = real.compareTo(number);
    return order != 0 ? order : tiny.signum();
  }

  @Override
  public int compareTo(Delta other) {
    int order = real.compareTo(other.real);
    return order != 0 ? order : tiny.compareTo(other.tiny);
  }
}
