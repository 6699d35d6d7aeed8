package org.tclp.rational.internal;

import java.math.BigInteger;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** Arithmetic modulo a prime, which tells big fractions apart without any gcd. */
final class Residues {
  private static final long PRIME = Integer.MAX_VALUE;
  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

  private Residues() {}

  /**
   * True only if neither form is a multiple of the other, constants aside. The first must have at
   * least two variables.
   */
  static boolean showNotParallel(LinearForm first, LinearForm second) {
    if (first.size() != second.size()) {
      return true;
    }
    Rational a = first.coefficientAt(0);
    Rational b = first.coefficientAt(1);
    Rational c = second.coefficientOf(first.variableAt(0));
    Rational d = second.coefficientOf(first.variableAt(1));
    return crossProduct(a, d, b, c) != crossProduct(b, c, a, d);
  }

  /** The left side of {@code a * b = c * d}, once the denominators are cleared. */
  private static long crossProduct(Rational a, Rational b, Rational c, Rational d) {
    long tops = residue(a.numerator()) * residue(b.numerator()) % PRIME;
    long bottoms = residue(c.denominator()) * residue(d.denominator()) % PRIME;
    return tops * bottoms % PRIME;
  }

  private static long residue(BigInteger value) {
    return value.mod(BIG_PRIME).longValue();
  }
}
