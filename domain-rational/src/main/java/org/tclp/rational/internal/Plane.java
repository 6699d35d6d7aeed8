package org.tclp.rational.internal;

import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** Ranges within slabs on two variables, where one elimination is cheaper than a tableau. */
final class Plane {
  /** The work grows with the square of their number. */
  static final int MOST_SLABS = 16;

  private Plane() {}

  /** The values of a form that is not constant. */
  static Interval range(Slab[] slabs, LinearForm form) {
    // With t = p * x + q * y, each slab is restated on t and y, and then y is eliminated.
    int x = form.variableAt(0);
    int y = 1 - x;
    Rational inverse = form.coefficientAt(0).reciprocal();
    Rational[] slopes = new Rational[slabs.length];
    Interval[] intervals = new Interval[slabs.length];
    int count = 0;
    Interval range = Interval.ALL;
    for (Slab slab : slabs) {
      Rational ofT = slab.direction().coefficientOf(x).multiply(inverse);
      Rational ofY =
          slab.direction().coefficientOf(y).subtract(ofT.multiply(form.coefficientOf(y)));
      if (ofY.isZero()) {
        range = range.intersect(slab.interval().times(ofT.reciprocal()));
        continue;
      }
      slopes[count] = ofT.divide(ofY);
      intervals[count] = slab.interval().times(ofY.reciprocal());
      for (int earlier = 0; earlier < count; earlier++) {
        Rational slope = slopes[earlier].subtract(slopes[count]);
        if (!slope.isZero()) {
          Interval difference = intervals[earlier].plus(intervals[count].times(Rational.MINUS_ONE));
          range = range.intersect(difference.times(slope.reciprocal()));
        }
      }
      count++;
    }
    return range.minus(form.constant().negate());
  }
}
