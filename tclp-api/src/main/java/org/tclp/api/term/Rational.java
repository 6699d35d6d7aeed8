package org.tclp.api.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact integer or fraction of any size: two longs until they overflow, then big integers. */
public final class Rational extends Num implements Comparable<Rational> {
  private static final int LEAST_SHARED = -1024;

  /** Filled on demand. Threads may race to do so, since a number never changes. */
  private static final @Nullable Rational[] SHARED = new Rational[1 << 15];

  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational MINUS_ONE = of(-1);

  /** Stands for a long result that overflowed. No small number uses it, so negation is safe. */
  private static final long OVERFLOW = Long.MIN_VALUE;

  // In lowest terms. A big number has its sign in `top`, and 0 in `bottom`.
  private final long top;
  private final long bottom;
  private final @Nullable BigFraction big;

  private Rational(long top, long bottom, @Nullable BigFraction big) {
    this.top = top;
    this.bottom = bottom;
    this.big = big;
  }

  /** An integer. */
  public static Rational of(long value) {
    if (value >= LEAST_SHARED && value < LEAST_SHARED + SHARED.length) {
      int place = (int) value - LEAST_SHARED;
      Rational shared = SHARED[place];
      if (shared == null) {
        shared = new Rational(value, 1, null);
        SHARED[place] = shared;
      }
      return shared;
    }
    return value == OVERFLOW ? of(BigInteger.valueOf(value)) : new Rational(value, 1, null);
  }

  /** An integer. */
  public static Rational of(BigInteger value) {
    return of(new BigFraction(value, BigInteger.ONE));
  }

  /** A fraction. Throws {@link ArithmeticException} if the denominator is 0. */
  public static Rational of(long numerator, long denominator) {
    if (denominator <= 0 || numerator == OVERFLOW) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long divisor = gcd(Math.abs(numerator), denominator);
    return reduced(numerator / divisor, denominator / divisor);
  }

  /** A fraction. Throws {@link ArithmeticException} if the denominator is 0. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return of(BigFraction.reduce(numerator, denominator));
  }

  /** The exact value of a decimal. */
  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigInteger())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  private static Rational of(BigFraction value) {
    if (value.top().bitLength() < Long.SIZE
        && value.bottom().bitLength() < Long.SIZE
        && value.top().longValue() != OVERFLOW) {
      return reduced(value.top().longValue(), value.bottom().longValue());
    }
    return new Rational(value.top().signum(), 0, value);
  }

  private static Rational reduced(long top, long bottom) {
    return bottom == 1 ? of(top) : new Rational(top, bottom, null);
  }

  private BigFraction asBig() {
    return big != null ? big : new BigFraction(numerator(), denominator());
  }

  /** The numerator, in lowest terms. It carries the sign. */
  public BigInteger numerator() {
    return big != null ? big.top() : BigInteger.valueOf(top);
  }

  /** The denominator, in lowest terms. It is positive. */
  public BigInteger denominator() {
    return big != null ? big.bottom() : BigInteger.valueOf(bottom);
  }

  /** Whether the denominator is 1. */
  public boolean isInteger() {
    return bottom == 1 || (big != null && big.bottom().equals(BigInteger.ONE));
  }

  /** Whether this is an integer whose magnitude fits a long. */
  public boolean isLong() {
    return bottom == 1;
  }

  /** Whether the numerator or the denominator is too large for a long, so arithmetic is slow. */
  public boolean isBig() {
    return big != null;
  }

  /** The value of an integer. Throws {@link ArithmeticException} unless {@link #isLong()}. */
  public long longValue() {
    if (bottom != 1) {
      throw new ArithmeticException("not a long: " + this);
    }
    return top;
  }

  /** Gives -1, 0 or 1. */
  public int signum() {
    return Long.signum(top);
  }

  /** Whether this is 0. */
  public boolean isZero() {
    return top == 0;
  }

  /** The sum. */
  public Rational add(Rational other) {
    if (bottom == 1 && other.bottom == 1) {
      long sum = plus(top, other.top);
      if (sum != OVERFLOW) {
        return of(sum);
      }
    } else if (top == 0 || other.top == 0) {
      return top == 0 ? other : this;
    } else if (big == null && other.big == null) {
      long sum = plus(times(top, other.bottom), times(other.top, bottom));
      long common = times(bottom, other.bottom);
      if (sum != OVERFLOW && common != OVERFLOW) {
        return of(sum, common);
      }
    }
    return of(asBig().add(other.asBig()));
  }

  /** The difference. */
  public Rational subtract(Rational other) {
    long difference = bottom == 1 && other.bottom == 1 ? plus(top, -other.top) : OVERFLOW;
    return difference != OVERFLOW ? of(difference) : add(other.negate());
  }

  /** The product. */
  public Rational multiply(Rational other) {
    if (this == ONE || other == ONE) {
      return this == ONE ? other : this;
    }
    if (this == MINUS_ONE || other == MINUS_ONE) {
      return (this == MINUS_ONE ? other : this).negate();
    }
    if (big == null && other.big == null) {
      long product = times(top, other.top);
      long common = times(bottom, other.bottom);
      if (product != OVERFLOW && common != OVERFLOW) {
        return common == 1 ? of(product) : of(product, common);
      }
    }
    return of(asBig().multiply(other.asBig()));
  }

  /** The quotient. Throws {@link ArithmeticException} if the divisor is 0. */
  public Rational divide(Rational divisor) {
    return multiply(divisor.reciprocal());
  }

  /** One divided by this. Throws {@link ArithmeticException} if this is 0. */
  public Rational reciprocal() {
    if (top == 0) {
      throw new ArithmeticException("division by zero");
    }
    return big != null ? of(big.reciprocal()) : reduced(signum() * bottom, Math.abs(top));
  }

  /** The number with the opposite sign. */
  public Rational negate() {
    return big != null ? of(big.negate()) : reduced(-top, bottom);
  }

  /** The magnitude. */
  public Rational abs() {
    return top < 0 ? negate() : this;
  }

  /** The greatest integer that is not above this. */
  public Rational floor() {
    if (isInteger()) {
      return this;
    }
    return big != null ? of(big.floor()) : of(Math.floorDiv(top, bottom));
  }

  /** The least integer that is not below this. */
  public Rational ceiling() {
    return isInteger() ? this : floor().add(ONE);
  }

  /** The greatest non-negative number of which both are whole multiples. */
  public Rational gcd(Rational other) {
    if (bottom == 1 && other.bottom == 1) {
      return of(gcd(Math.abs(top), Math.abs(other.top)));
    }
    BigInteger multiple =
        denominator()
            .divide(Lehmer.gcd(denominator(), other.denominator()))
            .multiply(other.denominator());
    return of(new BigFraction(Lehmer.gcd(numerator(), other.numerator()), multiple));
  }

  private static long gcd(long first, long second) {
    long a = first;
    long b = second;
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  private static long plus(long a, long b) {
    long sum = a + b;
    return a == OVERFLOW || b == OVERFLOW || ((a ^ sum) & (b ^ sum)) < 0 ? OVERFLOW : sum;
  }

  private static long times(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) == product >> 63 ? product : OVERFLOW;
  }

  @Override
  public Rational exact() {
    return this;
  }

  @Override
  public double doubleValue() {
    if (bottom == 1) {
      return (double) top;
    }
    boolean partsAreExact = big == null && (Math.abs(top) | bottom) < 1L << 53;
    return partsAreExact ? (double) top / (double) bottom : asBig().doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    if (big == null && other.big == null) {
      if (bottom == other.bottom) {
        return Long.compare(top, other.top);
      }
      long left = Math.multiplyHigh(top, other.bottom);
      long right = Math.multiplyHigh(other.top, bottom);
      return left != right
          ? Long.compare(left, right)
          : Long.compareUnsigned(top * other.bottom, other.top * bottom);
    }
    int bySign = Integer.compare(signum(), other.signum());
    return bySign != 0 ? bySign : asBig().compare(other.asBig());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof Rational that) {
      return top == that.top && bottom == that.bottom && (big == null || big.equals(that.big));
    }
    return other instanceof Real && other.equals(this);
  }

  @Override
  public int hashCode() {
    return big != null ? big.hashCode() : Long.hashCode(top + (bottom - 1) * 0x9E3779B97F4A7C15L);
  }

  /** Gives the form that the reader takes: {@code 7} or {@code 1r3}. */
  @Override
  public String toString() {
    if (bottom == 1) {
      return Long.toString(top);
    }
    return isInteger() ? numerator().toString() : numerator() + "r" + denominator();
  }
}
