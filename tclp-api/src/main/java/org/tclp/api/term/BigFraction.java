package org.tclp.api.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The slow half of {@link Rational}: a fraction in lowest terms with a positive denominator. Common
 * factors are cancelled before multiplying, because a gcd costs the square of its operands' length.
 */
record BigFraction(BigInteger top, BigInteger bottom) {
  static BigFraction reduce(BigInteger top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = bottom.signum() < 0 ? gcd(top, bottom).negate() : gcd(top, bottom);
    return new BigFraction(cancel(top, divisor), cancel(bottom, divisor));
  }

  BigFraction add(BigFraction other) {
    BigInteger shared = gcd(bottom, other.bottom);
    BigInteger own = cancel(bottom, shared);
    BigInteger sum = top.multiply(cancel(other.bottom, shared)).add(other.top.multiply(own));
    BigInteger divisor = gcd(sum, shared);
    return new BigFraction(cancel(sum, divisor), own.multiply(cancel(other.bottom, divisor)));
  }

  BigFraction multiply(BigFraction other) {
    BigInteger down = gcd(top, other.bottom);
    BigInteger up = gcd(other.top, bottom);
    return new BigFraction(
        cancel(top, down).multiply(cancel(other.top, up)),
        cancel(bottom, up).multiply(cancel(other.bottom, down)));
  }

  BigFraction negate() {
    return new BigFraction(top.negate(), bottom);
  }

  BigFraction reciprocal() {
    return new BigFraction(top.signum() < 0 ? bottom.negate() : bottom, top.abs());
  }

  BigInteger floor() {
    return top.subtract(top.mod(bottom)).divide(bottom);
  }

  int compare(BigFraction other) {
    return bottom.equals(other.bottom)
        ? top.compareTo(other.top)
        : top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }

  /** Rounds once: the quotient gets spare bits, and a last one that says whether it was exact. */
  double doubleValue() {
    int shift = Long.SIZE - top.bitLength() + bottom.bitLength();
    BigInteger[] division =
        top.abs()
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(bottom.shiftLeft(Math.max(-shift, 0)));
    BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return top.signum() * Math.scalb(quotient.doubleValue(), -shift);
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    return a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE) ? BigInteger.ONE : Lehmer.gcd(a, b);
  }

  private static BigInteger cancel(BigInteger value, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigFraction that && top.equals(that.top) && bottom.equals(that.bottom);
  }

  @Override
  public int hashCode() {
    return 31 * top.hashCode() + bottom.hashCode();
  }
}
