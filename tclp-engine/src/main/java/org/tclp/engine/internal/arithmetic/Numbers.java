package org.tclp.engine.internal.arithmetic;

import java.math.BigDecimal;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;

/** The functions that take numbers of any kind. They are exact unless an argument is a float. */
final class Numbers {
  /** The size of the largest result: about ten million digits. */
  static final int MAX_BITS = 1 << 25;

  private static final Rational HALF = Rational.of(1, 2);

  private Numbers() {}

  static Num add(Num x, Num y) {
    return x instanceof Rational a && y instanceof Rational b
        ? a.add(b)
        : Floats.result(Floats.of(x) + Floats.of(y), x, y);
  }

  static Num subtract(Num x, Num y) {
    return x instanceof Rational a && y instanceof Rational b
        ? a.subtract(b)
        : Floats.result(Floats.of(x) - Floats.of(y), x, y);
  }

  static Num multiply(Num x, Num y) {
    if (x instanceof Rational a && y instanceof Rational b) {
      if (!a.isLong() || !b.isLong()) {
        checkSize((double) bits(a) + bits(b));
      }
      return a.multiply(b);
    }
    return Floats.result(Floats.of(x) * Floats.of(y), x, y);
  }

  /** Two integers that do not divide give a float. */
  static Num divide(Num x, Num y) {
    if (x instanceof Rational a && y instanceof Rational b) {
      Rational exact = quotient(a, b);
      return exact.isInteger() || !a.isInteger() || !b.isInteger()
          ? exact
          : new Real(Floats.of(exact));
    }
    if (Floats.of(y) == 0) {
      throw ProgramException.evaluation(Floats.of(x) == 0 ? "undefined" : "zero_divisor");
    }
    return Floats.result(Floats.of(x) / Floats.of(y), x, y);
  }

  static Rational quotient(Rational dividend, Rational divisor) {
    if (divisor.isZero()) {
      throw ProgramException.evaluation("zero_divisor");
    }
    checkSize((double) bits(dividend) + (divisor.isInteger() ? 0 : bits(divisor)));
    return dividend.divide(divisor);
  }

  static Num negate(Num x) {
    return x instanceof Rational exact ? exact.negate() : new Real(-x.doubleValue());
  }

  /** The greater for direction 1, the lesser for -1. Of two equal numbers, a float. */
  static Num extreme(Num x, Num y, int direction) {
    int order = Arithmetic.compare(x, y) * direction;
    return order > 0 || (order == 0 && x instanceof Real) ? x : y;
  }

  static Rational round(Num x) {
    Rational value = roundable(x);
    return value.signum() < 0 ? value.subtract(HALF).ceiling() : value.add(HALF).floor();
  }

  static Rational truncate(Num x) {
    Rational value = roundable(x);
    return value.signum() < 0 ? value.ceiling() : value.floor();
  }

  static Num integerPart(Num x) {
    double value = x.doubleValue();
    return x instanceof Rational
        ? truncate(x)
        : new Real(value < 0 ? Math.ceil(value) : Math.floor(value));
  }

  /**
   * A value that rounds as a float compares, which is by its shortest decimal. The machine's value
   * is cheaper, and differs in that only where the floats are further apart than the integers.
   */
  static Rational roundable(Num x) {
    Rational binary = binaryValue(x);
    return x instanceof Real && Math.ulp(x.doubleValue()) > 1 ? x.exact() : binary;
  }

  /** The value that a float has in the machine, and not its shortest decimal. */
  static Rational binaryValue(Num x) {
    if (x instanceof Rational exact) {
      return exact;
    }
    if (!Double.isFinite(x.doubleValue())) {
      throw ProgramException.evaluation("undefined");
    }
    return Rational.of(new BigDecimal(x.doubleValue()));
  }

  /** The first convergent of a float's continued fraction that rounds to that float. */
  static Rational simplestFraction(Num x) {
    Rational rest = roundable(x);
    if (x instanceof Rational) {
      return rest;
    }
    Rational[] top = {Rational.ZERO, Rational.ONE};
    Rational[] bottom = {Rational.ONE, Rational.ZERO};
    while (true) {
      Rational whole = rest.floor();
      top = new Rational[] {top[1], whole.multiply(top[1]).add(top[0])};
      bottom = new Rational[] {bottom[1], whole.multiply(bottom[1]).add(bottom[0])};
      Rational convergent = top[1].divide(bottom[1]);
      if (rest.isInteger() || convergent.doubleValue() == x.doubleValue()) {
        return convergent;
      }
      rest = rest.subtract(whole).reciprocal();
    }
  }

  static Rational rational(Num x) {
    if (x instanceof Rational exact) {
      return exact;
    }
    throw ProgramException.type("rational", x);
  }

  static int bits(Rational x) {
    return Math.max(x.numerator().bitLength(), x.denominator().bitLength());
  }

  /** Refuses a result of about that many bits before any work is spent on it. */
  static void checkSize(double bits) {
    if (bits > MAX_BITS) {
      throw ProgramException.limit(
          Struct.of("resource_error", Atom.of("number_size")),
          "this number would be past the limit of "
              + MAX_BITS
              + " bits; use floats, or reduce it with mod");
    }
  }
}
