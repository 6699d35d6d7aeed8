package org.tclp.engine.internal.arithmetic;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;

/** The functions whose results are floats. An overflow or an undefined result is an error. */
final class Floats {
  private static final double LOG_2 = Math.log(2);

  private Floats() {}

  static @Nullable UnaryOperator<Num> unary(String name) {
    return switch (name) {
      case "sqrt" -> checked(Math::sqrt);
      case "exp" -> checked(Math::exp);
      case "sin" -> checked(Math::sin);
      case "cos" -> checked(Math::cos);
      case "tan" -> checked(Math::tan);
      case "asin" -> checked(Math::asin);
      case "acos" -> checked(Math::acos);
      case "atan" -> checked(Math::atan);
      case "sinh" -> checked(Math::sinh);
      case "cosh" -> checked(Math::cosh);
      case "tanh" -> checked(Math::tanh);
      case "log" -> x -> new Real(log(x));
      case "log2" -> x -> new Real(log2(x));
      case "log10" -> x -> new Real(Math.log10(loggable(x)));
      default -> null;
    };
  }

  private static UnaryOperator<Num> checked(DoubleUnaryOperator function) {
    return x -> result(function.applyAsDouble(of(x)), x, x);
  }

  static double log(Num x) {
    return Math.log(loggable(x));
  }

  /** Splits off the exponent, so that powers of two come out whole. */
  private static double log2(Num x) {
    double value = loggable(x);
    int exponent = value > 0.5 && value < 2 ? 0 : Math.getExponent(value);
    return exponent + Math.log(Math.scalb(value, -exponent)) / LOG_2;
  }

  private static double loggable(Num x) {
    double value = of(x);
    if (value <= 0) {
      throw ProgramException.evaluation("undefined");
    }
    return value;
  }

  static double of(Num x) {
    double value = x.doubleValue();
    if (x instanceof Rational && Double.isInfinite(value)) {
      throw ProgramException.evaluation("float_overflow");
    }
    return value;
  }

  /** A function's result. It may be infinite or NaN only if an argument was. */
  static Real result(double value, Num x, Num y) {
    if (Double.isNaN(value) && !Double.isNaN(x.doubleValue()) && !Double.isNaN(y.doubleValue())) {
      throw ProgramException.evaluation("undefined");
    }
    if (Double.isInfinite(value)
        && Double.isFinite(x.doubleValue())
        && Double.isFinite(y.doubleValue())) {
      throw ProgramException.evaluation("float_overflow");
    }
    return new Real(value);
  }
}
