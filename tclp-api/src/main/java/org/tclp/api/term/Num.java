package org.tclp.api.term;

import org.tclp.api.ProgramException;

/** A number. Numbers are equal, and unify, when their exact values are equal. */
public sealed interface Num extends Term permits Rational, Real {
  /**
   * The exact value. A float stands for its shortest decimal.
   *
   * @throws ProgramException for an infinity or NaN
   */
  Rational exact();

  /** The nearest double. Rounding keeps order: a larger number never gives a smaller double. */
  double doubleValue();
}
