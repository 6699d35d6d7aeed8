package org.tclp.api.term;

import org.tclp.api.ProgramException;

/** A number. Numbers are equal, and unify, when their exact values are equal. */
public abstract sealed class Num extends Term permits Rational, Real {
  Num() {}

  /**
   * The exact value. A float stands for its shortest decimal.
   *
   * @throws ProgramException for an infinity or NaN
   */
  public abstract Rational exact();

  /** The nearest double. Rounding keeps order: a larger number never gives a smaller double. */
  public abstract double doubleValue();
}
