package org.tclp.fd.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Operation;
import org.tclp.fd.internal.propagator.Functions;
import org.tclp.fd.internal.propagator.Sum;

/**
 * Reads arithmetic into sums, operands first and without recursion. Each part that is not linear
 * gets a variable and a propagator.
 */
final class Expressions {
  private static final Int LONGEST_KNOWN_SHIFT = Int.of(1 << 16);

  private final Posting posting;

  /**
   * Under reification, the flags that tell whether each function has a value, as a division by 0
   * makes its relation false. Null where it makes the goal fail.
   */
  private final @Nullable List<Variable> provisos;

  Expressions(Posting posting, @Nullable List<Variable> provisos) {
    this.posting = posting;
    this.provisos = provisos;
  }

  /** The left side of a relation minus the right. */
  Sum difference(Struct relation) {
    return read(relation.arg(0), null).plus(Int.MINUS_ONE, read(relation.arg(1), null));
  }

  /** Posts a relation that must hold. */
  void require(Struct goal, Relation relation) {
    boolean leftIsPlain = !(goal.arg(0) instanceof Struct);
    Term plain = goal.arg(leftIsPlain ? 0 : 1);
    Term other = goal.arg(leftIsPlain ? 1 : 0);
    Int number = Int.from(plain);
    if (relation == Relation.EQUAL && plain instanceof Var) {
      Variable result = posting.variable(plain);
      posting.require(read(other, result).plus(Int.MINUS_ONE, result), relation);
    } else if (relation == Relation.NOT_EQUAL
        && number != null
        && number.signum() >= 0
        && other instanceof Struct abs
        && abs.is("abs", 1)) {
      Sum inside = read(abs.arg(0), null);
      posting.require(Sum.of(number).plus(Int.ONE, inside), relation);
      posting.require(Sum.of(number).plus(Int.MINUS_ONE, inside), relation);
    } else {
      posting.require(difference(goal), relation);
    }
  }

  /** If the whole expression needs a variable of its own, it takes the given one. */
  private Sum read(Term expression, @Nullable Variable result) {
    Pending pending = null;
    Term next = expression;
    while (true) {
      while (next instanceof Struct function) {
        pending = new Pending(function, pending);
        next = function.arg(0);
      }
      Sum value = leaf(next);
      while (pending != null && (pending.left != null || pending.term.arity() == 1)) {
        Sum left = pending.left == null ? value : pending.left;
        value = apply(pending.operation, left, value, pending.outer == null ? result : null);
        pending = pending.outer;
      }
      if (pending == null) {
        return value;
      }
      pending.left = value;
      next = pending.term.arg(1);
    }
  }

  private Sum leaf(Term term) {
    if (term instanceof Var) {
      return Sum.of(posting.variable(term));
    }
    if (term instanceof Num && Int.from(term) == null) {
      throw new OutsideDomainException(term + " is not an integer");
    }
    return Sum.of(Arguments.integer(term));
  }

  /** It may change the sums. A function of one argument has it as both. */
  private Sum apply(Operation operation, Sum x, Sum y, @Nullable Variable result) {
    Int known = x.size() + y.size() == 0 ? operation.apply(x.constant(), y.constant()) : null;
    if (known != null) {
      return Sum.of(known);
    }
    return switch (operation) {
      case IDENTITY -> x;
      case NEGATE -> x.times(Int.MINUS_ONE);
      case NOT -> x.times(Int.MINUS_ONE).plus(Int.MINUS_ONE);
      case PLUS -> x.size() >= y.size() ? x.plus(Int.ONE, y) : y.plus(Int.ONE, x);
      case MINUS -> x.plus(Int.MINUS_ONE, y);
      case TIMES ->
          x.size() == 0
              ? y.times(x.constant())
              : y.size() == 0 ? x.times(y.constant()) : function(operation, x, y, result);
      case SIGN ->
          function(
              Operation.MAX,
              function(Operation.MIN, x, Sum.of(Int.ONE), null),
              Sum.of(Int.MINUS_ONE),
              result);
      case EXACT_QUOTIENT -> exactQuotient(x, y, result);
      case SHIFT_LEFT, SHIFT_RIGHT -> shift(operation, x, y, result);
      case QUOTIENT, DIV, MOD, REM -> function(operation, x, divisor(y), result);
      case POWER -> function(operation, x, exponent(x, y), result);
      case MSB, LSB, POPCOUNT -> count(operation, x, result);
      case MIN, MAX, ABS, AND, OR, XOR -> function(operation, x, y, result);
    };
  }

  private Sum function(Operation operation, Sum x, Sum y, @Nullable Variable result) {
    Variable first = posting.variableFor(x);
    Variable second = x.isSameAs(y) ? first : posting.variableFor(y);
    Variable value = result == null ? posting.fresh(IntSet.ALL) : result;
    posting.post(Functions.of(operation, first, second, value));
    return Sum.of(value);
  }

  private Sum exactQuotient(Sum x, Sum y, @Nullable Variable result) {
    Sum divisor = divisor(y);
    Sum remainder = function(Operation.MOD, x, divisor, null);
    if (provisos == null) {
      posting.require(remainder, Relation.EQUAL);
    } else {
      provisos.add(posting.flag(remainder, Relation.EQUAL));
    }
    return function(Operation.DIV, x, divisor, result);
  }

  private Sum shift(Operation operation, Sum x, Sum y, @Nullable Variable result) {
    if (y.size() > 0 || LONGEST_KNOWN_SHIFT.isBelow(y.constant().abs())) {
      return function(operation, x, y, result);
    }
    Int factor = Int.TWO.pow((int) y.constant().abs().clamp(Integer.MAX_VALUE));
    boolean left = (operation == Operation.SHIFT_LEFT) == (y.constant().signum() >= 0);
    return left ? x.times(factor) : function(Operation.DIV, x, Sum.of(factor), result);
  }

  private Sum count(Operation operation, Sum x, @Nullable Variable result) {
    Relation relation = operation == Operation.POPCOUNT ? Relation.AT_LEAST : Relation.GREATER;
    Sum argument = provisos == null ? x : orOne(x, posting.flag(x, relation), provisos);
    return function(operation, argument, argument, result);
  }

  private Sum divisor(Sum y) {
    return provisos == null ? y : orOne(y, posting.flag(y, Relation.NOT_EQUAL), provisos);
  }

  private Sum exponent(Sum x, Sum y) {
    Variable natural = provisos == null ? null : posting.flag(y, Relation.AT_LEAST);
    if (provisos == null || natural == null || natural.low().equals(Int.ONE)) {
      return y;
    }
    Variable unit = posting.fresh(IntSet.BOOLEAN);
    posting.reify(unit, posting.variableFor(x), IntSet.range(-1, 1).without(0));
    return orOne(y, posting.flag(Sum.of(natural).plus(Int.ONE, unit), Relation.GREATER), provisos);
  }

  /** The argument where the proviso holds, and else 1, for which every function has a value. */
  private Sum orOne(Sum argument, Variable proviso, List<Variable> all) {
    all.add(proviso);
    Sum excess = Sum.of(Int.MINUS_ONE).plus(Int.ONE, argument);
    return apply(Operation.TIMES, Sum.of(proviso), excess, null).plus(Int.ONE);
  }

  /** A function that waits for an operand. */
  private static final class Pending {
    final Struct term;
    final Operation operation;
    final @Nullable Pending outer;
    @Nullable Sum left;

    Pending(Struct term, @Nullable Pending outer) {
      Operation known = Operation.of(term);
      if (known == null) {
        throw new OutsideDomainException(Indicator.of(term) + " is not a function on integers");
      }
      this.term = term;
      this.outer = outer;
      operation = known;
    }
  }
}
