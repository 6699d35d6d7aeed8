package org.tclp.engine.internal.arithmetic;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/**
 * The common functions on integers that fit a long, without a term for any value. Where one gives
 * {@link #NONE}, {@link Arithmetic} has the answer or the error. None may be given that value.
 */
public final class SmallIntegers {
  /** Stands for any other outcome. No {@link Rational} has it as its long value. */
  public static final long NONE = Long.MIN_VALUE;

  private SmallIntegers() {}

  /** The value of a dereferenced term. */
  public static long valueOf(Term term) {
    return term instanceof Rational number && number.isLong() ? number.longValue() : NONE;
  }

  /** Whether a dereferenced term is a small integer, or a variable that could be given one. */
  public static boolean isSmallOrUnbound(Term term) {
    return term instanceof Var || valueOf(term) != NONE;
  }

  public static Num termFor(long value) {
    return Rational.of(value);
  }

  /** The function of one argument with that name, or null. */
  public static @Nullable LongUnaryOperator unary(Atom name) {
    return switch (name.name()) {
      case "-" -> x -> -x;
      case "+" -> x -> x;
      case "abs" -> Math::abs;
      case "sign" -> Long::signum;
      case "\\" -> x -> ~x;
      default -> null;
    };
  }

  /** The function of two arguments with that name, or null. */
  public static @Nullable LongBinaryOperator binary(Atom name) {
    return switch (name.name()) {
      case "+" -> SmallIntegers::add;
      case "-" -> (x, y) -> add(x, -y);
      case "*" -> SmallIntegers::multiply;
      case "/" -> (x, y) -> y != 0 && x % y == 0 ? x / y : NONE;
      case "//" -> (x, y) -> y == 0 ? NONE : x / y;
      case "rem" -> (x, y) -> y == 0 ? NONE : x % y;
      case "div" -> (x, y) -> y == 0 ? NONE : Math.floorDiv(x, y);
      case "mod" -> (x, y) -> y == 0 ? NONE : Math.floorMod(x, y);
      case "min" -> Math::min;
      case "max" -> Math::max;
      case "<<" -> (x, y) -> isShift(y) && (x << y) >> y == x ? x << y : NONE;
      case ">>" -> (x, y) -> isShift(y) ? x >> y : NONE;
      case "/\\" -> (x, y) -> x & y;
      case "\\/" -> (x, y) -> x | y;
      case "xor" -> (x, y) -> x ^ y;
      default -> null;
    };
  }

  private static long add(long x, long y) {
    long sum = x + y;
    return ((x ^ sum) & (y ^ sum)) < 0 ? NONE : sum;
  }

  private static long multiply(long x, long y) {
    long product = x * y;
    return Math.multiplyHigh(x, y) == product >> (Long.SIZE - 1) ? product : NONE;
  }

  private static boolean isShift(long distance) {
    return distance >= 0 && distance < Long.SIZE;
  }
}
