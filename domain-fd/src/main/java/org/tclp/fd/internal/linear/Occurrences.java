package org.tclp.fd.internal.linear;

import org.tclp.api.term.Rational;

/** How one variable occurs in the inequalities and disequations of a system. */
final class Occurrences {
  final int variable;
  boolean inDisequation;

  /** The greatest coefficient among its upper bounds. */
  Rational steepestUpper = Rational.ONE;

  private boolean hasSteepLower;
  private long lowers;
  private long uppers;

  Occurrences(int variable) {
    this.variable = variable;
  }

  void bound(Rational coefficient) {
    if (coefficient.signum() < 0) {
      lowers++;
      hasSteepLower |= !coefficient.equals(Rational.MINUS_ONE);
    } else {
      uppers++;
      steepestUpper = coefficient.compareTo(steepestUpper) > 0 ? coefficient : steepestUpper;
    }
  }

  /** Whether each integer point of its shadow has an integer value of it above. */
  boolean isExact() {
    return lowers == 0
        || uppers == 0
        || (!inDisequation && (!hasSteepLower || steepestUpper.equals(Rational.ONE)));
  }

  long growth() {
    return lowers * uppers - lowers - uppers;
  }
}
