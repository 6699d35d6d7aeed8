package org.tclp.engine.internal.arithmetic;

import java.math.BigInteger;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;

/** The functions that take integers only. */
final class Integers {
  private Integers() {}

  static Rational checked(Num x) {
    if (x instanceof Rational exact && exact.isInteger()) {
      return exact;
    }
    throw ProgramException.type("integer", x);
  }

  static BigInteger big(Num x) {
    return checked(x).numerator();
  }

  static BigInteger positive(Num x) {
    if (checked(x).signum() <= 0) {
      throw ProgramException.type("not_less_than_one", x);
    }
    return big(x);
  }

  static Rational quotient(Num x, Num y) {
    return isSmallDivision(x, y)
        ? Rational.of(small(x) / small(y))
        : Rational.of(big(x).divide(big(y)));
  }

  static Rational remainder(Num x, Num y) {
    return isSmallDivision(x, y)
        ? Rational.of(small(x) % small(y))
        : Rational.of(big(x).remainder(big(y)));
  }

  static Rational floorQuotient(Num x, Num y) {
    return isSmallDivision(x, y)
        ? Rational.of(Math.floorDiv(small(x), small(y)))
        : quotient(checked(x).subtract(modulo(x, y)), y);
  }

  static Rational modulo(Num x, Num y) {
    if (isSmallDivision(x, y)) {
      return Rational.of(Math.floorMod(small(x), small(y)));
    }
    Rational rest = remainder(x, y);
    return rest.signum() * checked(y).signum() < 0 ? rest.add(checked(y)) : rest;
  }

  /** Checks the arguments of a division, and tells whether both fit a long. */
  private static boolean isSmallDivision(Num x, Num y) {
    Rational dividend = checked(x);
    Rational divisor = checked(y);
    if (divisor.isZero()) {
      throw ProgramException.evaluation("zero_divisor");
    }
    return dividend.isLong() && divisor.isLong();
  }

  private static long small(Num x) {
    return ((Rational) x).longValue();
  }

  static Num leastCommonMultiple(Num x, Num y) {
    Rational divisor = checked(x).gcd(checked(y));
    return divisor.isZero()
        ? divisor
        : Numbers.multiply(quotient(x, divisor).abs(), checked(y).abs());
  }

  static Rational shiftLeft(Num x, Num y) {
    BigInteger value = big(x);
    double distance = checked(y).doubleValue();
    if (value.signum() == 0) {
      return Rational.ZERO;
    }
    Numbers.checkSize(value.bitLength() + distance);
    return Rational.of(value.shiftLeft((int) Math.max(distance, -value.bitLength())));
  }

  static Rational bitwise(
      Num x, Num y, LongBinaryOperator onLongs, BinaryOperator<BigInteger> onBig) {
    return checked(x).isLong() && checked(y).isLong()
        ? Rational.of(onLongs.applyAsLong(small(x), small(y)))
        : Rational.of(onBig.apply(big(x), big(y)));
  }

  static Rational random(Num bound) {
    BigInteger limit = positive(bound);
    BigInteger drawn;
    do {
      drawn = new BigInteger(limit.bitLength(), ThreadLocalRandom.current());
    } while (drawn.compareTo(limit) >= 0);
    return Rational.of(drawn);
  }
}
