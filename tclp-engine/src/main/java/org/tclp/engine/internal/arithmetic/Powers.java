package org.tclp.engine.internal.arithmetic;

import java.math.BigInteger;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;

/** The functions {@code **} and {@code ^}. */
final class Powers {
  private Powers() {}

  /**
   * A power. It is exact for an exact base and a whole exponent, unless it makes a fraction of an
   * integer.
   */
  static Num power(Num x, Num y) {
    if (x instanceof Rational base && y instanceof Rational exponent && exponent.isInteger()) {
      if (base.abs().equals(Rational.ONE)) {
        return exponent.numerator().testBit(0) ? base : Rational.ONE;
      }
      if (exponent.signum() >= 0) {
        return natural(base, exponent);
      }
      if (!base.isInteger() || base.isZero()) {
        return natural(Numbers.quotient(Rational.ONE, base), exponent.negate());
      }
    }
    if (Floats.of(x) == 0 && Floats.of(y) < 0) {
      throw ProgramException.evaluation("zero_divisor");
    }
    return Floats.result(Math.pow(Floats.of(x), Floats.of(y)), x, y);
  }

  private static Rational natural(Rational base, Rational exponent) {
    if (base.isZero()) {
      return exponent.isZero() ? Rational.ONE : base;
    }
    BigInteger larger = base.numerator().abs().max(base.denominator());
    double bits =
        larger.bitLength() > Long.SIZE
            ? larger.bitLength()
            : Math.log(larger.doubleValue()) / Math.log(2);
    Numbers.checkSize(bits * exponent.doubleValue());
    int times = (int) exponent.longValue();
    return Rational.of(base.numerator().pow(times), base.denominator().pow(times));
  }
}
