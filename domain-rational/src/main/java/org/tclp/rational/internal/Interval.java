package org.tclp.rational.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Terms;

/** The numbers between two ends. A null end is infinite, and counts as open. */
record Interval(
    @Nullable Rational lower, boolean lowerOpen, @Nullable Rational upper, boolean upperOpen) {
  static final Interval ALL = new Interval(null, true, null, true);
  static final Interval ZERO = point(Rational.ZERO);
  private static final Interval POSITIVE = above(Rational.ZERO, true);
  private static final Interval NOT_NEGATIVE = above(Rational.ZERO, false);
  private static final Interval NEGATIVE = below(Rational.ZERO, true);
  private static final Interval NOT_POSITIVE = below(Rational.ZERO, false);

  static Interval point(Rational value) {
    return new Interval(value, false, value, false);
  }

  static Interval above(Rational lower, boolean open) {
    return new Interval(lower, open, null, true);
  }

  static Interval below(Rational upper, boolean open) {
    return new Interval(null, true, upper, open);
  }

  /** The numbers that stand in the relation to 0. */
  static Interval of(Relation relation) {
    return switch (relation) {
      case EQUAL -> ZERO;
      case LESS -> NEGATIVE;
      case AT_MOST -> NOT_POSITIVE;
      case GREATER -> POSITIVE;
      case AT_LEAST -> NOT_NEGATIVE;
      case NOT_EQUAL -> throw new IllegalArgumentException("a disequality is not an interval");
    };
  }

  boolean isAll() {
    return lower == null && upper == null;
  }

  boolean isEmpty() {
    int order = lower == null || upper == null ? -1 : lower.compareTo(upper);
    return order > 0 || (order == 0 && (lowerOpen || upperOpen));
  }

  /** The one number of an interval that is not empty, or null if it has more. */
  @Nullable Rational onlyValue() {
    return lower != null && lower.equals(upper) ? lower : null;
  }

  boolean contains(Rational value) {
    return (lower == null || lower.compareTo(value) < (lowerOpen ? 0 : 1))
        && (upper == null || value.compareTo(upper) < (upperOpen ? 0 : 1));
  }

  boolean contains(Interval other) {
    return startsBy(other) && lastsTo(other);
  }

  /** Whether the value is inside, and at neither end. */
  boolean surrounds(Delta value) {
    return (lower == null || value.compareTo(lower) > 0)
        && (upper == null || value.compareTo(upper) < 0);
  }

  /** The value δ inside the end that a value is at or beyond. */
  Delta nearestInside(Delta outside) {
    return lower != null && outside.compareTo(lower) <= 0
        ? new Delta(lower, Rational.ONE)
        : new Delta(Objects.requireNonNull(upper), Rational.MINUS_ONE);
  }

  private boolean startsBy(Interval other) {
    return lower == null
        || (other.lower != null
            && lower.compareTo(other.lower) < (lowerOpen && !other.lowerOpen ? 0 : 1));
  }

  private boolean lastsTo(Interval other) {
    return upper == null
        || (other.upper != null
            && other.upper.compareTo(upper) < (upperOpen && !other.upperOpen ? 0 : 1));
  }

  /** The common part, which may be empty. It is this very interval if the other contains it. */
  Interval intersect(Interval other) {
    return spanning(other.startsBy(this) ? this : other, other.lastsTo(this) ? this : other);
  }

  Interval hull(Interval other) {
    return spanning(startsBy(other) ? this : other, lastsTo(other) ? this : other);
  }

  private static Interval spanning(Interval start, Interval end) {
    return start == end
        ? start
        : new Interval(start.lower, start.lowerOpen, end.upper, end.upperOpen);
  }

  Interval withoutLower() {
    return spanning(ALL, this);
  }

  Interval withoutUpper() {
    return spanning(this, ALL);
  }

  Interval interior() {
    return lowerOpen && upperOpen ? this : new Interval(lower, true, upper, true);
  }

  /** All sums of a number of this interval and one of the other. */
  Interval plus(Interval other) {
    return new Interval(
        lower == null || other.lower == null ? null : lower.add(other.lower),
        lowerOpen || other.lowerOpen,
        upper == null || other.upper == null ? null : upper.add(other.upper),
        upperOpen || other.upperOpen);
  }

  Interval minus(Rational offset) {
    if (offset.isZero()) {
      return this;
    }
    return new Interval(
        lower == null ? null : lower.subtract(offset),
        lowerOpen,
        upper == null ? null : upper.subtract(offset),
        upperOpen);
  }

  /** The multiples by a factor other than 0. */
  Interval times(Rational factor) {
    if (factor == Rational.ONE) {
      return this;
    }
    Rational first = lower == null ? null : lower.multiply(factor);
    Rational second = upper == null ? null : upper.multiply(factor);
    return factor.signum() > 0
        ? new Interval(first, lowerOpen, second, upperOpen)
        : new Interval(second, upperOpen, first, lowerOpen);
  }

  /** The least value, which is δ above an open end. */
  @Nullable Delta least() {
    return lower == null ? null : new Delta(lower, lowerOpen ? Rational.ONE : Rational.ZERO);
  }

  /** The greatest value, which is δ below an open end. */
  @Nullable Delta greatest() {
    return upper == null ? null : new Delta(upper, upperOpen ? Rational.MINUS_ONE : Rational.ZERO);
  }

  Bounds toBounds() {
    return new Bounds(lower, !lowerOpen, upper, !upperOpen);
  }

  // Written out: the generated methods cost start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval that
        && lowerOpen == that.lowerOpen
        && upperOpen == that.upperOpen
        && Objects.equals(lower, that.lower)
        && Objects.equals(upper, that.upper);
  }

  @Override
  public int hashCode() {
    int ends = Terms.mix(Objects.hashCode(lower), Objects.hashCode(upper));
    return Terms.mix(ends, (lowerOpen ? 2 : 0) + (upperOpen ? 1 : 0));
  }
}
