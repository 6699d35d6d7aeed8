package org.tclp.z3.internal.oracle;

import com.microsoft.z3.Expr;
import com.microsoft.z3.IntSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Equivalence;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Operation;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.shared.Z3Context;

/** Turns what quantifier elimination gives back into a formula. */
final class Decoder {
  private static final int DEEPEST = 100;

  /** Shared subexpressions are written out, so a small result of Z3's can be huge here. */
  private static final int MOST_NODES = 50_000;

  private final Numbers numbers;
  private int nodes;

  private Decoder(Numbers numbers) {
    this.numbers = numbers;
  }

  /** The formula, or null if the expression is too large or has a quantifier left. */
  static @Nullable Formula decode(Expr<?> expression, Numbers numbers) {
    try {
      return new Decoder(numbers).formula(expression, 0);
    } catch (Unreadable e) {
      return null;
    }
  }

  private Expr<?>[] operands(Expr<?> expression, int depth) {
    if (!expression.isApp() || depth > DEEPEST || ++nodes > MOST_NODES) {
      throw new Unreadable();
    }
    return expression.getArgs();
  }

  private Formula formula(Expr<?> expression, int depth) {
    Expr<?>[] operands = operands(expression, depth);
    if (operands.length == 2 && !operands[0].isBool()) {
      Sum left = sum(operands[0], depth + 1);
      return numbers.compare(left, relation(expression), sum(operands[1], depth + 1));
    }
    List<Formula> parts = new ArrayList<>();
    for (Expr<?> operand : operands) {
      parts.add(formula(operand, depth + 1));
    }
    return switch (expression.getFuncDecl().getDeclKind()) {
      case Z3_OP_TRUE, Z3_OP_AND -> Junction.all(parts);
      case Z3_OP_FALSE, Z3_OP_OR -> Junction.any(parts);
      case Z3_OP_NOT -> parts.get(0).negation();
      case Z3_OP_EQ, Z3_OP_IFF -> Equivalence.of(parts.get(0), parts.get(1));
      default -> throw new Unreadable();
    };
  }

  private static Relation relation(Expr<?> expression) {
    return switch (expression.getFuncDecl().getDeclKind()) {
      case Z3_OP_EQ -> Relation.EQUAL;
      case Z3_OP_LE -> Relation.AT_MOST;
      case Z3_OP_LT -> Relation.LESS;
      case Z3_OP_GE -> Relation.AT_LEAST;
      case Z3_OP_GT -> Relation.GREATER;
      default -> throw new Unreadable();
    };
  }

  private Sum sum(Expr<?> expression, int depth) {
    Rational value = Z3Context.value(expression);
    if (value != null) {
      return Sum.of(value);
    }
    List<Sum> parts = new ArrayList<>();
    for (Expr<?> operand : operands(expression, depth)) {
      parts.add(sum(operand, depth + 1));
    }
    if (parts.isEmpty() && expression.getFuncDecl().getName() instanceof IntSymbol symbol) {
      return Sum.variable(symbol.getInt());
    }
    return switch (expression.getFuncDecl().getDeclKind()) {
      case Z3_OP_ADD -> parts.stream().reduce(Sum.ZERO, Sum::plus);
      case Z3_OP_SUB -> parts.stream().reduce(Sum::minus).orElseThrow();
      case Z3_OP_MUL -> parts.stream().reduce(Sum.ONE, Sum::times);
      case Z3_OP_UMINUS -> parts.get(0).negate();
      case Z3_OP_MOD -> divide(Operation.Kind.MOD, parts.get(0), parts.get(1));
      case Z3_OP_IDIV -> divide(Operation.Kind.DIV, parts.get(0), parts.get(1));
      default -> throw new Unreadable();
    };
  }

  /** Z3 and Prolog agree on division by a positive number. */
  private static Sum divide(Operation.Kind kind, Sum dividend, Sum divisor) {
    if (!divisor.isConstant() || divisor.constant().signum() <= 0) {
      throw new Unreadable();
    }
    return Operation.apply(kind, dividend, divisor);
  }

  private static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
