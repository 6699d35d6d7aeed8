package org.tclp.z3.internal.formula;

import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;

/**
 * A function that is not linear, on operands with whole coefficients. Over the integers its value
 * is therefore an integer. Division by 0 gives 0 here; a {@link Comparison} is then false.
 */
public record Operation(Kind kind, Sum left, Sum right) {
  /** The functions, as Prolog has them. {@code ABS} has 0 on the right, {@code POWER} a number. */
  public enum Kind {
    TIMES("*"),
    POWER("^"),
    ABS("abs"),
    MIN("min"),
    MAX("max"),
    MOD("mod"),
    REM("rem"),
    DIV("div"),
    TRUNCATE("//");

    final String symbol;

    Kind(String symbol) {
      this.symbol = symbol;
    }

    boolean divides() {
      return this == MOD || this == REM || this == DIV || this == TRUNCATE;
    }

    Rational evaluate(Rational a, Rational b) {
      if (divides() && b.isZero()) {
        return Rational.ZERO;
      }
      return switch (this) {
        case TIMES -> a.multiply(b);
        case POWER -> power(a, b);
        case ABS -> a.abs();
        case MIN -> a.compareTo(b) <= 0 ? a : b;
        case MAX -> a.compareTo(b) >= 0 ? a : b;
        case MOD -> a.subtract(b.multiply(DIV.evaluate(a, b)));
        case REM -> a.subtract(b.multiply(TRUNCATE.evaluate(a, b)));
        case DIV -> a.divide(b).floor();
        case TRUNCATE -> a.signum() == b.signum() ? a.divide(b).floor() : a.divide(b).ceiling();
      };
    }

    /** The linear reader refuses a power that is inexact or would fill the memory. */
    private static Rational power(Rational base, Rational exponent) {
      LinearForm value = LinearForm.read(Struct.of("^", base, exponent), none -> LinearForm.ZERO);
      return Objects.requireNonNull(value).constant();
    }
  }

  /** The function of two sums, evaluated as far as it can be. */
  public static Sum apply(Kind kind, Sum left, Sum right) {
    if (left.isConstant() && right.isConstant()) {
      return Sum.of(kind.evaluate(left.constant(), right.constant()));
    }
    if (kind == Kind.TIMES) {
      return product(left, right);
    }
    if (kind.divides() && right.equals(Sum.ZERO)) {
      return Sum.ZERO;
    }
    // Scaling both operands scales the result, or leaves a quotient as it is.
    Rational scale = Rational.of(left.unit().gcd(right.unit()).denominator());
    Sum a = left.times(scale);
    Sum b = kind == Kind.POWER ? right : right.times(scale);
    boolean residue = kind == Kind.MOD && b.isConstant();
    Sum result = residue ? Congruences.residue(a, b.constant()) : Sum.of(new Operation(kind, a, b));
    return switch (kind) {
      case DIV, TRUNCATE -> result;
      case POWER -> result.times(kind.evaluate(scale, right.constant()).reciprocal());
      default -> result.times(scale.reciprocal());
    };
  }

  private static Sum product(Sum left, Sum right) {
    if (left.isConstant() || right.isConstant()) {
      return left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
    }
    Rational leftUnit = left.content().signum() < 0 ? left.unit().negate() : left.unit();
    Rational rightUnit = right.content().signum() < 0 ? right.unit().negate() : right.unit();
    Sum a = left.times(leftUnit.reciprocal());
    Sum b = right.times(rightUnit.reciprocal());
    boolean ordered = a.variables().first() <= b.variables().first();
    return Sum.of(new Operation(Kind.TIMES, ordered ? a : b, ordered ? b : a))
        .times(leftUnit.multiply(rightUnit));
  }

  /** Whether it may divide by 0. */
  public boolean isPartial() {
    return kind.divides() && !right.isConstant();
  }

  /** Whether linear constraints on more variables can define it. */
  public boolean isPiecewiseLinear() {
    return kind != Kind.TIMES && kind != Kind.POWER && !isPartial();
  }

  public SortedSet<Integer> variables() {
    SortedSet<Integer> variables = left.variables();
    variables.addAll(right.variables());
    return variables;
  }

  Sum substitute(Map<Integer, Sum> values) {
    return apply(kind, left.substitute(values), right.substitute(values));
  }

  Rational valueAt(Map<Integer, Rational> point) {
    return kind.evaluate(left.valueAt(point), right.valueAt(point));
  }
}
