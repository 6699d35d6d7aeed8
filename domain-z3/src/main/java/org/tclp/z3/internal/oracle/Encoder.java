package org.tclp.z3.internal.oracle;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Equivalence;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Operation;
import org.tclp.z3.internal.formula.Sum;

/** Turns formulas into Z3's expressions. A variable is the constant whose symbol is its number. */
final class Encoder {
  private final Context context;
  private final Numbers numbers;
  private final Map<Integer, ArithExpr<?>> variables = new HashMap<>();
  private final Map<Comparison, BoolExpr> comparisons = new HashMap<>();
  private long work;

  Encoder(Context context, Numbers numbers) {
    this.context = context;
    this.numbers = numbers;
  }

  /** The number of formulas and sums that were encoded. */
  long work() {
    return work;
  }

  BoolExpr encode(Formula formula) {
    work++;
    if (formula instanceof Comparison comparison) {
      return comparisons.computeIfAbsent(comparison, this::comparison);
    }
    if (formula instanceof Equivalence both) {
      return context.mkIff(encode(both.left()), encode(both.right()));
    }
    Junction junction = (Junction) formula;
    BoolExpr[] parts = new BoolExpr[junction.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = encode(junction.parts().get(i));
    }
    return junction.isConjunction() ? context.mkAnd(parts) : context.mkOr(parts);
  }

  BoolExpr exists(Collection<Integer> bound, Formula body) {
    Expr<?>[] constants = bound.stream().map(this::variable).toArray(Expr<?>[]::new);
    return context.mkExists(constants, encode(body), 1, null, null, null, null);
  }

  ArithExpr<?> variable(int number) {
    return variables.computeIfAbsent(
        number,
        key ->
            numbers == Numbers.INTEGERS
                ? context.mkIntConst(context.mkSymbol(key))
                : context.mkRealConst(context.mkSymbol(key)));
  }

  private BoolExpr comparison(Comparison comparison) {
    ArithExpr<?> left = sum(comparison.sum().withConstant(Rational.ZERO));
    ArithExpr<?> right = number(comparison.sum().constant().negate());
    BoolExpr result =
        switch (comparison.relation()) {
          case EQUAL -> context.mkEq(left, right);
          case NOT_EQUAL -> context.mkNot(context.mkEq(left, right));
          case LESS -> context.mkLt(left, right);
          case AT_MOST -> context.mkLe(left, right);
          case GREATER -> context.mkGt(left, right);
          case AT_LEAST -> context.mkGe(left, right);
        };
    for (Sum divisor : comparison.divisors()) {
      result = context.mkAnd(result, context.mkNot(context.mkEq(sum(divisor), zero())));
    }
    return result;
  }

  private ArithExpr<?> sum(Sum sum) {
    List<ArithExpr<?>> terms = new ArrayList<>();
    LinearForm linear = sum.linear();
    for (int i = 0; i < linear.size(); i++) {
      terms.add(multiple(linear.coefficientAt(i), variable(linear.variableAt(i))));
    }
    sum.operations().forEach((term, factor) -> terms.add(multiple(factor, operation(term))));
    if (terms.isEmpty() || !sum.constant().isZero()) {
      terms.add(number(sum.constant()));
    }
    work += terms.size();
    return terms.size() == 1 ? terms.get(0) : context.mkAdd(terms.toArray(new ArithExpr<?>[0]));
  }

  private ArithExpr<?> multiple(Rational factor, ArithExpr<?> term) {
    return factor.equals(Rational.ONE) ? term : context.mkMul(number(factor), term);
  }

  private ArithExpr<?> number(Rational value) {
    return numbers == Numbers.INTEGERS
        ? context.mkInt(value.toString())
        : context.mkReal(value.numerator() + "/" + value.denominator());
  }

  private ArithExpr<?> zero() {
    return number(Rational.ZERO);
  }

  /** Z3's remainder is never negative, so Prolog's divisions are mirrored where signs differ. */
  private ArithExpr<?> operation(Operation operation) {
    ArithExpr<?> a = sum(operation.left());
    ArithExpr<?> b = sum(operation.right());
    return switch (operation.kind()) {
      case TIMES -> context.mkMul(a, b);
      case POWER -> {
        int times = (int) operation.right().constant().longValue();
        yield context.mkMul(Collections.nCopies(times, a).toArray(new ArithExpr<?>[0]));
      }
      case ABS -> bySign(a, a, minus(a));
      case MIN -> bySign(context.mkSub(a, b), b, a);
      case MAX -> bySign(context.mkSub(a, b), a, b);
      case MOD -> bySign(b, mod(a, b), minus(mod(minus(a), b)));
      case REM -> bySign(a, mod(a, b), minus(mod(minus(a), b)));
      case DIV -> bySign(b, div(a, b), div(minus(a), minus(b)));
      case TRUNCATE -> bySign(a, div(a, b), minus(div(minus(a), b)));
    };
  }

  private ArithExpr<?> bySign(ArithExpr<?> test, ArithExpr<?> otherwise, ArithExpr<?> ifNegative) {
    return (ArithExpr<?>) context.mkITE(context.mkLt(test, zero()), ifNegative, otherwise);
  }

  private ArithExpr<?> minus(ArithExpr<?> operand) {
    return context.mkUnaryMinus(operand);
  }

  private ArithExpr<?> mod(ArithExpr<?> dividend, ArithExpr<?> divisor) {
    return context.mkMod((IntExpr) dividend, (IntExpr) divisor);
  }

  private ArithExpr<?> div(ArithExpr<?> dividend, ArithExpr<?> divisor) {
    return context.mkDiv((IntExpr) dividend, (IntExpr) divisor);
  }
}
