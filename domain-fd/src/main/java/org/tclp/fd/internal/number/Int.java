package org.tclp.fd.internal.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Term;

/**
 * An integer of any size, or one of the two infinities, which serve as bounds. An infinity acts as
 * a number beyond all others; opposite ones are never added.
 */
public final class Int implements Comparable<Int> {
  /** Two longs below this magnitude add without overflow. */
  private static final long HUGE = 1L << 62;

  private static final int LEAST_SHARED = -64;
  private static final Int[] SHARED = new Int[384];

  static {
    for (int i = 0; i < SHARED.length; i++) {
      SHARED[i] = new Int(i + LEAST_SHARED, null);
    }
  }

  public static final Int INF = new Int(-Long.MAX_VALUE, null);
  public static final Int SUP = new Int(Long.MAX_VALUE, null);
  public static final Int ZERO = of(0);
  public static final Int ONE = of(1);
  public static final Int MINUS_ONE = of(-1);
  public static final Int TWO = of(2);

  /** The value if it is below HUGE; else a stand-in that keeps the sign and the order. */
  private final long small;

  private final @Nullable BigInteger big;

  private Int(long small, @Nullable BigInteger big) {
    this.small = small;
    this.big = big;
  }

  public static Int of(long value) {
    if (value >= LEAST_SHARED && value < LEAST_SHARED + SHARED.length) {
      return SHARED[(int) value - LEAST_SHARED];
    }
    return -HUGE < value && value < HUGE ? new Int(value, null) : of(BigInteger.valueOf(value));
  }

  public static Int of(BigInteger value) {
    return value.abs().bitLength() < Long.SIZE - 1
        ? of(value.longValue())
        : new Int(value.signum() * HUGE, value);
  }

  /** The value of a rational that is an integer. */
  public static Int of(Rational value) {
    return value.isLong() ? of(value.longValue()) : of(value.numerator());
  }

  /** The integer that a term is, by value, or null if it is none. */
  public static @Nullable Int from(Term term) {
    if (term instanceof Rational exact) {
      return exact.isInteger() ? of(exact) : null;
    }
    return term instanceof Real real && Double.isFinite(real.doubleValue())
        ? from(real.exact())
        : null;
  }

  public Rational toRational() {
    return isLong() ? Rational.of(small) : Rational.of(toBig());
  }

  /** The number, or the atom {@code inf} or {@code sup}. */
  public Term toTerm() {
    return isFinite() ? toRational() : Atom.of(small < 0 ? "inf" : "sup");
  }

  public BigInteger toBig() {
    if (!isFinite()) {
      throw new ArithmeticException("an infinity has no value");
    }
    return big != null ? big : BigInteger.valueOf(small);
  }

  /** The nearest value whose magnitude is at most the limit. */
  public long clamp(long limit) {
    return small > limit ? limit : Math.max(small, -limit);
  }

  public boolean isFinite() {
    return this != INF && this != SUP;
  }

  private boolean isLong() {
    return -HUGE < small && small < HUGE;
  }

  public int signum() {
    return Long.signum(small);
  }

  /** The bits of a finite number, without its sign. */
  public int bitLength() {
    return isLong()
        ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(small))
        : toBig().abs().bitLength();
  }

  public Int plus(Int other) {
    if (isLong() && other.isLong()) {
      return of(small + other.small);
    }
    if (isFinite() && other.isFinite()) {
      return of(toBig().add(other.toBig()));
    }
    return isFinite() ? other : this;
  }

  public Int minus(Int other) {
    return isLong() && other.isLong() ? of(small - other.small) : plus(other.negate());
  }

  public Int next() {
    return plus(ONE);
  }

  public Int previous() {
    return plus(MINUS_ONE);
  }

  public Int negate() {
    if (isLong()) {
      return of(-small);
    }
    return isFinite() ? of(toBig().negate()) : infinity(-signum());
  }

  public Int abs() {
    return small < 0 ? negate() : this;
  }

  /** The product, which is 0 if either factor is. */
  public Int times(Int other) {
    if (isLong() && other.isLong()) {
      long product = small * other.small;
      if (Math.multiplyHigh(small, other.small) == product >> (Long.SIZE - 1)) {
        return of(product);
      }
    }
    return isFinite() && other.isFinite()
        ? of(toBig().multiply(other.toBig()))
        : infinity(signum() * other.signum());
  }

  private static Int infinity(int sign) {
    return sign == 0 ? ZERO : sign < 0 ? INF : SUP;
  }

  public Int floorDiv(Int divisor) {
    if (isLong() && divisor.isLong()) {
      return of(Math.floorDiv(small, divisor.small));
    }
    boolean negative = signum() * divisor.signum() < 0;
    if (!isFinite()) {
      return negative ? INF : SUP;
    }
    if (!divisor.isFinite()) {
      return negative ? MINUS_ONE : ZERO;
    }
    BigInteger[] parts = toBig().divideAndRemainder(divisor.toBig());
    return of(negative && parts[1].signum() != 0 ? parts[0].subtract(BigInteger.ONE) : parts[0]);
  }

  public Int ceilDiv(Int divisor) {
    return negate().floorDiv(divisor).negate();
  }

  /** The quotient, rounded towards 0. */
  public Int truncDiv(Int divisor) {
    return signum() * divisor.signum() < 0 ? ceilDiv(divisor) : floorDiv(divisor);
  }

  /** The remainder with the sign of the divisor. */
  public Int mod(Int divisor) {
    return isLong() && divisor.isLong()
        ? of(Math.floorMod(small, divisor.small))
        : minus(floorDiv(divisor).times(divisor));
  }

  public Int gcd(Int other) {
    return of(toRational().gcd(other.toRational()));
  }

  /** The power with an exponent that is not negative. */
  public Int pow(int exponent) {
    if (exponent == 2) {
      return times(this);
    }
    if (isFinite() || exponent == 0) {
      return exponent == 0 ? ONE : of(toBig().pow(exponent));
    }
    return exponent % 2 == 0 ? SUP : this;
  }

  /** The greatest number whose power of that degree is at most this one, which is not negative. */
  public Int root(int degree) {
    if (!isFinite() || small <= 1) {
      return this;
    }
    if (degree == 2) {
      return small < 1L << 52 ? of((long) Math.sqrt((double) small)) : of(toBig().sqrt());
    }
    BigInteger root = BigInteger.ZERO;
    for (int bit = (bitLength() - 1) / degree; bit >= 0; bit--) {
      BigInteger tried = root.setBit(bit);
      root = tried.pow(degree).compareTo(toBig()) <= 0 ? tried : root;
    }
    return of(root);
  }

  public Int min(Int other) {
    return isBelow(other) ? this : other;
  }

  public Int max(Int other) {
    return isBelow(other) ? other : this;
  }

  public boolean isBelow(Int other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Int other) {
    return small == other.small && big != null
        ? big.compareTo(other.toBig())
        : Long.compare(small, other.small);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return big != null ? big.hashCode() : Long.hashCode(small);
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }
}
