package org.tclp.z3.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.z3.internal.formula.Operation.Kind;

/** Reads one relation between expressions, and multiplies its quotients out. */
final class RelationReader {
  private static final Rational HIGHEST_POWER = Rational.of(1024);

  private final Numbers numbers;
  private final Function<Term, Sum> variables;
  private final boolean alone;

  /** Says of each divisor that it is not 0. */
  private final List<Formula> conditions = new ArrayList<>();

  RelationReader(Numbers numbers, Function<Term, Sum> variables, boolean alone) {
    this.numbers = numbers;
    this.variables = variables;
    this.alone = alone;
  }

  Formula read(Struct goal, Relation relation, int depth) {
    if (!(goal.arg(0) instanceof Struct || goal.arg(1) instanceof Struct)) {
      return numbers.compare(
          addend(goal.arg(0), depth).top, relation, addend(goal.arg(1), depth).top);
    }
    Quotient difference = sum(Struct.of("-", goal.arg(0), goal.arg(1)), depth);
    Formula direct = Comparison.of(difference.top, relation, numbers);
    if (relation == relation.converse() || difference.bottom.equals(Sum.ONE)) {
      conditions.add(direct);
    } else {
      Formula positive = Comparison.of(difference.bottom, Relation.GREATER, numbers);
      Formula negative = Comparison.of(difference.bottom, Relation.LESS, numbers);
      Formula turned = Comparison.of(difference.top, relation.converse(), numbers);
      conditions.add(positive.and(direct).or(negative.and(turned)));
    }
    return Junction.all(conditions);
  }

  private Quotient sum(Term expression, int depth) {
    Quotient total = new Quotient(Sum.ZERO, Sum.ONE);
    Deque<Addend> pending = new ArrayDeque<>();
    pending.push(new Addend(expression, Rational.ONE));
    while (!pending.isEmpty()) {
      Addend next = pending.pop();
      if (next.term instanceof Struct struct && struct.arity() <= 2 && isSign(struct)) {
        Rational last = struct.name().name().equals("-") ? next.sign.negate() : next.sign;
        pending.push(new Addend(struct.arg(struct.arity() - 1), last));
        if (struct.arity() == 2) {
          pending.push(new Addend(struct.arg(0), next.sign));
        }
      } else {
        total = total.plus(next.sign, addend(next.term, depth));
      }
    }
    return total;
  }

  private static boolean isSign(Struct struct) {
    return struct.name().name().equals("+") || struct.name().name().equals("-");
  }

  private Quotient addend(Term term, int depth) {
    if (term instanceof Num number) {
      return new Quotient(Sum.of(number.exact()), Sum.ONE);
    }
    if (term instanceof Var || term instanceof Slot) {
      return new Quotient(variables.apply(term), Sum.ONE);
    }
    if (!(term instanceof Struct operation)) {
      throw ProgramException.type("number", term);
    }
    int inner = FormulaReader.deeper(depth);
    if (operation.is("abs", 1)) {
      return sum(operation.arg(0), inner).map(Kind.ABS, Rational.ZERO);
    }
    return function(operation).apply(sum(operation.arg(0), inner), sum(operation.arg(1), inner));
  }

  private BiFunction<Quotient, Quotient, Quotient> function(Struct operation) {
    return switch (operation.arity() == 2 ? operation.name().name() : "") {
      case "*" -> Quotient::times;
      case "/", "rdiv" -> (a, b) -> a.times(reciprocal(b));
      case "^", "**", "pow", "exp" -> this::power;
      case "min" -> (a, b) -> a.extreme(Kind.MIN, b);
      case "max" -> (a, b) -> a.extreme(Kind.MAX, b);
      case "mod" -> (a, b) -> divide(Kind.MOD, a, b);
      case "rem" -> (a, b) -> divide(Kind.REM, a, b);
      case "div" -> (a, b) -> divide(Kind.DIV, a, b);
      case "//" -> (a, b) -> divide(Kind.TRUNCATE, a, b);
      default ->
          throw new OutsideDomainException(
              Indicator.of(operation) + " is not an operation of exact arithmetic");
    };
  }

  private Quotient reciprocal(Quotient divisor) {
    requireNotZero(divisor.top);
    if (!divisor.top.isConstant()) {
      return new Quotient(divisor.bottom, divisor.top);
    }
    Rational value = divisor.top.constant();
    return new Quotient(divisor.bottom.times(value.isZero() ? value : value.reciprocal()), Sum.ONE);
  }

  private void requireNotZero(Sum divisor) {
    if (alone && divisor.equals(Sum.ZERO)) {
      throw ProgramException.evaluation("zero_divisor");
    }
    conditions.add(Comparison.of(divisor, Relation.NOT_EQUAL, numbers));
  }

  private Quotient power(Quotient base, Quotient exponent) {
    Rational times = exponent.top.constant();
    if (!exponent.isConstant() || !times.isInteger()) {
      throw new OutsideDomainException("an exponent must have a whole value");
    }
    if (!base.isConstant() && times.abs().compareTo(HIGHEST_POWER) > 0) {
      throw new OutsideDomainException(
          "the exponent of a variable can be at most " + HIGHEST_POWER);
    }
    if (times.isZero()) {
      return new Quotient(Sum.ONE, Sum.ONE);
    }
    Quotient factor = times.signum() < 0 ? reciprocal(base) : base;
    return times.abs().equals(Rational.ONE) ? factor : factor.map(Kind.POWER, times.abs());
  }

  private Quotient divide(Kind kind, Quotient dividend, Quotient divisor) {
    if (numbers == Numbers.REALS) {
      throw new OutsideDomainException(kind.symbol + " needs an integer domain");
    }
    if (!dividend.isWhole() || !divisor.isWhole()) {
      throw new OutsideDomainException("the operands of " + kind.symbol + " must not be fractions");
    }
    requireNotZero(divisor.top);
    return new Quotient(Operation.apply(kind, dividend.top, divisor.top), Sum.ONE);
  }

  private record Addend(Term term, Rational sign) {}

  /** An expression as a quotient. The bottom is 1 unless a divisor has variables. */
  private record Quotient(Sum top, Sum bottom) {
    boolean isConstant() {
      return top.isConstant() && bottom.equals(Sum.ONE);
    }

    boolean isWhole() {
      return top.unit().isInteger() && bottom.equals(Sum.ONE);
    }

    Quotient plus(Rational sign, Quotient other) {
      return bottom.equals(other.bottom)
          ? new Quotient(top.plus(sign, other.top), bottom)
          : new Quotient(
              top.times(other.bottom).plus(sign, other.top.times(bottom)),
              bottom.times(other.bottom));
    }

    Quotient times(Quotient other) {
      return new Quotient(top.times(other.top), bottom.times(other.bottom));
    }

    /** Applies a function that distributes over division. */
    Quotient map(Kind kind, Rational right) {
      return new Quotient(
          Operation.apply(kind, top, Sum.of(right)), Operation.apply(kind, bottom, Sum.of(right)));
    }

    /** Compares over a common denominator that is a square, and so positive. */
    Quotient extreme(Kind kind, Quotient other) {
      Sum common = bottom.times(other.bottom);
      Sum left = top.times(other.bottom).times(common);
      Sum right = other.top.times(bottom).times(common);
      return new Quotient(Operation.apply(kind, left, right), common.times(common));
    }
  }
}
