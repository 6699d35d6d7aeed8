package org.tclp.api.domain;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;

/**
 * The smallest interval that holds all the values of a variable or expression.
 *
 * @param lower null if there is no lower bound
 * @param lowerAttained whether some solution has the lower bound as its value
 * @param upper null if there is no upper bound
 * @param upperAttained whether some solution has the upper bound as its value
 */
public record Bounds(
    @Nullable Rational lower,
    boolean lowerAttained,
    @Nullable Rational upper,
    boolean upperAttained) {
  /** No bound on either side. */
  public static final Bounds NONE = new Bounds(null, false, null, false);

  /**
   * What {@link Solver#bounds} gives where the tightest bounds would take a search. It has no ends,
   * like {@link #NONE}, but an index does not take that for a fact.
   */
  public static final Bounds UNKNOWN = new Bounds(null, true, null, true);

  /** The bounds of one value. */
  public static Bounds exactly(Rational value) {
    return new Bounds(value, true, value, true);
  }

  /** Whether it is {@link #UNKNOWN}. */
  public boolean isUnknown() {
    return lower == null && lowerAttained && upper == null && upperAttained;
  }
}
