package org.tclp.horn.internal.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.Type;

/** Z3 terms for numbered variables, by which linear forms and constraints become Z3's. */
public final class Valuation {
  private final Smt smt;
  private final Context z3;
  private final Map<Integer, ArithExpr<?>> terms = new HashMap<>();

  /** A valuation of no variable. */
  public Valuation(Smt smt) {
    this.smt = smt;
    this.z3 = smt.z3();
  }

  /** A new constant for each variable of a rule. */
  public static Valuation of(Smt smt, Rule rule) {
    Valuation valuation = new Valuation(smt);
    for (int v = 0; v < rule.variables(); v++) {
      valuation.declare(v, rule.reals().get(v));
    }
    return valuation;
  }

  /** Lets a variable stand for a new constant. */
  public void declare(int variable, boolean real) {
    com.microsoft.z3.Sort sort = real ? z3.getRealSort() : z3.getIntSort();
    put(variable, (ArithExpr<?>) z3.mkFreshConst("v", sort));
  }

  /** Lets a variable stand for a term. */
  public void put(int variable, ArithExpr<?> term) {
    terms.put(variable, term);
  }

  /** The terms of all the variables. */
  public List<ArithExpr<?>> terms() {
    return new ArrayList<>(terms.values());
  }

  /** The term of a variable that has one. */
  public ArithExpr<?> get(int variable) {
    return Objects.requireNonNull(terms.get(variable));
  }

  /** The value of a variable in a solution. */
  public Rational valueIn(Model solution, int variable) {
    return Smt.number(solution.eval(get(variable), true));
  }

  /** The term of a form. It is real if a variable is, or if a number is not whole. */
  public ArithExpr<?> term(LinearForm form) {
    List<ArithExpr<?>> addends = new ArrayList<>();
    for (int i = 0; i < form.size(); i++) {
      Rational coefficient = form.coefficientAt(i);
      ArithExpr<?> variable = get(form.variableAt(i));
      addends.add(
          coefficient.equals(Rational.ONE)
              ? variable
              : z3.mkMul(new ArithExpr<?>[] {numeral(coefficient), variable}));
    }
    if (addends.isEmpty() || !form.constant().isZero()) {
      addends.add(numeral(form.constant()));
    }
    return addends.size() == 1 ? addends.get(0) : z3.mkAdd(addends.toArray(new ArithExpr<?>[0]));
  }

  /** The terms of a goal's arguments, each of its parameter's sort. */
  public List<ArithExpr<?>> arguments(Goal goal) {
    List<ArithExpr<?>> arguments = new ArrayList<>();
    for (LinearForm form : goal.arguments()) {
      ArithExpr<?> term = term(form);
      boolean real = goal.predicate().type(arguments.size()) == Type.REAL;
      arguments.add(real && term instanceof IntExpr whole ? z3.mkInt2Real(whole) : term);
    }
    return arguments;
  }

  private ArithExpr<?> numeral(Rational value) {
    return value.isInteger()
        ? z3.mkInt(value.numerator().toString())
        : z3.mkReal(value.numerator() + "/" + value.denominator());
  }

  /** The formula of a constraint. */
  public BoolExpr formula(LinearConstraint constraint) {
    LinearForm form = constraint.form().primitive();
    form = form.times(Rational.of(form.constant().denominator()));
    ArithExpr<?> left = term(form.withConstant(Rational.ZERO));
    ArithExpr<?> right = numeral(form.constant().negate());
    return switch (constraint.relation()) {
      case EQUAL -> z3.mkEq(left, right);
      case NOT_EQUAL -> z3.mkNot(z3.mkEq(left, right));
      case LESS -> z3.mkLt(left, right);
      case AT_MOST -> z3.mkLe(left, right);
      case GREATER -> z3.mkGt(left, right);
      case AT_LEAST -> z3.mkGe(left, right);
    };
  }

  /** The formula that says that a whole form is a multiple of a positive integer. */
  @SuppressWarnings("unchecked") // The terms of whole forms over integers are integers.
  public BoolExpr divides(Rational modulus, LinearForm form) {
    Expr<IntSort> remainder =
        z3.mkMod((Expr<IntSort>) term(form), (Expr<IntSort>) numeral(modulus));
    return z3.mkEq(remainder, z3.mkInt(0));
  }

  /** The conjunction of constraints. */
  public BoolExpr formula(List<LinearConstraint> constraints) {
    List<BoolExpr> parts = new ArrayList<>();
    for (LinearConstraint constraint : constraints) {
      parts.add(formula(constraint));
    }
    return smt.and(parts);
  }
}
