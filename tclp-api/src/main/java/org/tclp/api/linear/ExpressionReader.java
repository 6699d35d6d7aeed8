package org.tclp.api.linear;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Turns an expression into a linear form, operands first, without recursion. */
final class ExpressionReader {
  private static final long MOST_POWER_BITS = 1L << 26;

  private ExpressionReader() {}

  static @Nullable LinearForm read(Term expression, Function<Term, LinearForm> variables) {
    Pending pending = null;
    Term next = expression;
    while (true) {
      while (next instanceof Struct operation) {
        requireOperation(operation);
        pending = new Pending(operation, pending);
        next = operation.arg(0);
      }
      LinearForm value = leaf(next, variables);
      while (pending != null && (pending.hasLeft || pending.operation.arity() == 1)) {
        value = pending.finish(value);
        pending = pending.outer;
      }
      if (pending == null) {
        return value;
      }
      pending.left = value;
      pending.hasLeft = true;
      next = pending.operation.arg(1);
    }
  }

  private static LinearForm leaf(Term term, Function<Term, LinearForm> variables) {
    if (term instanceof Num number) {
      return LinearForm.constant(number.exact());
    }
    if (term instanceof Var || term instanceof Slot) {
      return variables.apply(term);
    }
    throw ProgramException.type("number", term);
  }

  private static void requireOperation(Struct operation) {
    boolean known =
        switch (operation.name().name()) {
          case "+", "-" -> operation.arity() == 1 || operation.arity() == 2;
          case "*", "/", "^", "**", "pow", "exp", "rdiv", "min", "max" -> operation.arity() == 2;
          case "abs" -> operation.arity() == 1;
          default -> false;
        };
    if (!known) {
      throw new OutsideDomainException(Indicator.of(operation) + " is not a linear operation");
    }
  }

  private static @Nullable LinearForm unary(String name, LinearForm operand) {
    return switch (name) {
      case "+" -> operand;
      case "-" -> operand.times(Rational.MINUS_ONE);
      default -> operand.isConstant() ? LinearForm.constant(operand.constant().abs()) : null;
    };
  }

  private static @Nullable LinearForm binary(String name, LinearForm left, LinearForm right) {
    return switch (name) {
      case "+" -> left.plus(right);
      case "-" -> left.minus(right);
      case "*" -> left.isConstant() ? right.times(left.constant()) : product(left, right);
      case "/", "rdiv" -> right.isConstant() ? left.times(reciprocal(right.constant())) : null;
      case "min", "max" -> extreme(left, right, name.equals("max"));
      default -> right.isConstant() ? power(left, right.constant()) : null;
    };
  }

  private static @Nullable LinearForm product(LinearForm left, LinearForm right) {
    return right.isConstant() ? left.times(right.constant()) : null;
  }

  private static @Nullable LinearForm extreme(LinearForm left, LinearForm right, boolean greater) {
    LinearForm difference = left.minus(right);
    if (!difference.isConstant()) {
      return null;
    }
    return (difference.constant().signum() > 0) == greater ? left : right;
  }

  private static @Nullable LinearForm power(LinearForm base, Rational exponent) {
    if (!exponent.isInteger()) {
      throw new OutsideDomainException("a power with exponent " + exponent + " is not exact");
    }
    if (exponent.isZero()) {
      return LinearForm.constant(Rational.ONE);
    }
    if (!base.isConstant()) {
      return exponent.equals(Rational.ONE) ? base : null;
    }
    Rational value = exponent.signum() < 0 ? reciprocal(base.constant()) : base.constant();
    int bits = Math.max(value.numerator().bitLength(), value.denominator().bitLength());
    if (exponent.abs().compareTo(Rational.of(MOST_POWER_BITS / bits)) > 0) {
      throw ProgramException.limit(
          Struct.of("resource_error", Atom.of("number_size")),
          "a power would have more than " + MOST_POWER_BITS + " bits");
    }
    int times = (int) exponent.abs().longValue();
    return LinearForm.constant(
        Rational.of(value.numerator().pow(times), value.denominator().pow(times)));
  }

  private static Rational reciprocal(Rational divisor) {
    if (divisor.isZero()) {
      throw ProgramException.evaluation("zero_divisor");
    }
    return divisor.reciprocal();
  }

  /** An operation that waits for an operand. A null form is one that is not linear. */
  private static final class Pending {
    final Struct operation;
    final @Nullable Pending outer;
    @Nullable LinearForm left;
    boolean hasLeft;

    Pending(Struct operation, @Nullable Pending outer) {
      this.operation = operation;
      this.outer = outer;
    }

    @Nullable LinearForm finish(@Nullable LinearForm last) {
      String name = operation.name().name();
      if (last == null) {
        return null;
      }
      if (!hasLeft) {
        return unary(name, last);
      }
      return left == null ? null : binary(name, left, last);
    }
  }
}
