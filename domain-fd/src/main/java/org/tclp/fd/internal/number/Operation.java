package org.tclp.fd.internal.number;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The functions of clpfd. One of a single argument ignores the second. */
public enum Operation {
  IDENTITY,
  NEGATE,
  PLUS,
  MINUS,
  TIMES,
  QUOTIENT,
  DIV,
  EXACT_QUOTIENT,
  MOD,
  REM,
  POWER,
  MIN,
  MAX,
  ABS,
  SIGN,
  NOT,
  AND,
  OR,
  XOR,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  MSB,
  LSB,
  POPCOUNT;

  private static final long MOST_BITS = 1L << 28;
  private static final int DEEPEST = 64;

  /** The function that a term applies, or null if it is none. */
  public static @Nullable Operation of(Struct term) {
    return term.arity() == 2
        ? binary(term.name().name())
        : term.arity() == 1 ? unary(term.name().name()) : null;
  }

  private static @Nullable Operation unary(String name) {
    return switch (name) {
      case "+", "#", "?" -> IDENTITY;
      case "-" -> NEGATE;
      case "abs" -> ABS;
      case "sign" -> SIGN;
      case "\\" -> NOT;
      case "msb" -> MSB;
      case "lsb" -> LSB;
      case "popcount" -> POPCOUNT;
      default -> null;
    };
  }

  private static @Nullable Operation binary(String name) {
    return switch (name) {
      case "+" -> PLUS;
      case "-" -> MINUS;
      case "*" -> TIMES;
      case "//" -> QUOTIENT;
      case "div" -> DIV;
      case "/", "rdiv" -> EXACT_QUOTIENT;
      case "mod" -> MOD;
      case "rem" -> REM;
      case "^" -> POWER;
      case "min" -> MIN;
      case "max" -> MAX;
      case "/\\" -> AND;
      case "\\/" -> OR;
      case "xor" -> XOR;
      case "<<" -> SHIFT_LEFT;
      case ">>" -> SHIFT_RIGHT;
      default -> null;
    };
  }

  /**
   * The value of an expression, or null unless it is plainly one of known integers that has one.
   */
  public static @Nullable Int evaluate(Term expression) {
    return evaluate(expression, 0);
  }

  private static @Nullable Int evaluate(Term expression, int depth) {
    if (!(expression instanceof Struct term)) {
      return Int.from(expression);
    }
    Int x = depth < DEEPEST ? evaluate(term.arg(0), depth + 1) : null;
    Int y = x == null || term.arity() == 1 ? x : evaluate(term.arg(1), depth + 1);
    Operation operation = y == null ? null : of(term);
    return operation == null || x == null || y == null ? null : operation.apply(x, y);
  }

  /** The value, or null where there is none, as for a division by 0. */
  public @Nullable Int apply(Int x, Int y) {
    return switch (this) {
      case IDENTITY -> x;
      case NEGATE -> x.negate();
      case PLUS -> x.plus(y);
      case MINUS -> x.minus(y);
      case TIMES -> x.times(y);
      case QUOTIENT, DIV, EXACT_QUOTIENT, MOD, REM -> y.signum() == 0 ? null : divide(x, y);
      case POWER -> power(x, y);
      case MIN -> x.min(y);
      case MAX -> x.max(y);
      case ABS -> x.abs();
      case SIGN -> Int.of(x.signum());
      case NOT -> x.negate().previous();
      case AND -> Int.of(x.toBig().and(y.toBig()));
      case OR -> Int.of(x.toBig().or(y.toBig()));
      case XOR -> Int.of(x.toBig().xor(y.toBig()));
      case SHIFT_LEFT -> shift(x, y);
      case SHIFT_RIGHT -> shift(x, y.negate());
      case MSB -> x.signum() > 0 ? Int.of(x.bitLength() - 1L) : null;
      case LSB -> x.signum() > 0 ? Int.of(x.toBig().getLowestSetBit()) : null;
      case POPCOUNT -> x.signum() >= 0 ? Int.of(x.toBig().bitCount()) : null;
    };
  }

  private @Nullable Int divide(Int x, Int y) {
    return switch (this) {
      case QUOTIENT -> x.truncDiv(y);
      case DIV -> x.floorDiv(y);
      case MOD -> x.mod(y);
      case REM -> x.minus(x.truncDiv(y).times(y));
      default -> x.mod(y).signum() == 0 ? x.floorDiv(y) : null;
    };
  }

  private static @Nullable Int power(Int base, Int exponent) {
    if (base.abs().equals(Int.ONE)) {
      return exponent.mod(Int.TWO).signum() == 0 ? Int.ONE : base;
    }
    if (exponent.signum() <= 0 || base.signum() == 0) {
      return exponent.signum() < 0 ? null : exponent.signum() == 0 ? Int.ONE : base;
    }
    long times = exponent.clamp(2 * MOST_BITS);
    requireRoom(times * (base.bitLength() - 1));
    return base.pow((int) times);
  }

  private static Int shift(Int value, Int left) {
    long distance = value.signum() == 0 ? 0 : left.clamp(2 * MOST_BITS);
    requireRoom(distance);
    return Int.of(value.toBig().shiftLeft((int) distance));
  }

  private static void requireRoom(long bits) {
    if (bits > MOST_BITS) {
      throw ProgramException.error(
          Struct.of("resource_error", Atom.of("number_size")),
          "a power or a shift would have more than " + MOST_BITS + " bits; bound its exponent");
    }
  }
}
