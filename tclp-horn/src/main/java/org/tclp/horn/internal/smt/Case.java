package org.tclp.horn.internal.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.RuleBuilder;
import org.tclp.horn.internal.rules.Step;
import org.tclp.horn.internal.rules.Type;
import org.tclp.horn.internal.smt.Clause.Call;

/**
 * The case of a clause that one of its solutions falls into: each disjunction and {@code ite} goes
 * the way that it goes in the solution, which leaves a conjunction of linear constraints.
 */
public final class Case {
  private static final LinearForm ONE = LinearForm.constant(Rational.ONE);

  private static final Rational MOST_RESIDUES = Rational.of(4);

  private final Smt smt;
  private final Model solution;
  private final RuleBuilder builder = new RuleBuilder();
  private final Map<Expr<?>, LinearForm> forms = new HashMap<>();
  private final Map<Object, LinearForm> quotients = new HashMap<>();
  private final Set<Expr<?>> justified = new HashSet<>();
  private final List<BoolExpr> literals = new ArrayList<>();
  private final Rule rule;

  /** The case of a solution of the clause's constraint. */
  private Case(Smt smt, Clause clause, Model solution) {
    this.smt = smt;
    this.solution = solution;
    List<Goal> body = new ArrayList<>();
    for (Call call : clause.body()) {
      body.add(goal(call));
    }
    Goal head = goal(clause.head());
    justify(clause.constraint(), true);
    List<Step> step = List.of(new Step.Apply(clause.number(), body, head));
    rule = Objects.requireNonNull(builder.build(head, body, step), "a case has its solution");
  }

  /** At most so many cases of a clause. If there are fewer, they cover it where it is wanted. */
  public static List<Rule> enumerate(Smt smt, Clause clause, BoolExpr wanted, int most) {
    List<Rule> rules = new ArrayList<>();
    List<BoolExpr> uncovered = new ArrayList<>(List.of(clause.constraint(), wanted));
    while (rules.size() < most) {
      Model solution = smt.solve(smt.and(uncovered));
      if (solution == null) {
        break;
      }
      Case found = new Case(smt, clause, solution);
      rules.add(found.rule);
      uncovered.add(smt.not(smt.and(found.literals)));
    }
    return rules;
  }

  private Goal goal(Call call) {
    List<LinearForm> arguments = new ArrayList<>();
    for (Expr<?> argument : call.arguments()) {
      arguments.add(form(argument));
    }
    return new Goal(call.predicate(), arguments);
  }

  private boolean holds(Expr<?> formula) {
    return solution.eval(formula, true).isTrue();
  }

  private boolean justify(Expr<?> formula) {
    boolean truth = holds(formula);
    justify(formula, truth);
    return truth;
  }

  /** Requires enough to give a formula the truth value that it has in the solution. */
  private void justify(Expr<?> formula, boolean truth) {
    if (!justified.add(formula)) {
      return;
    }
    Expr<?>[] parts = formula.getArgs();
    Z3_decl_kind kind = Theories.kind(formula);
    switch (kind) {
      case Z3_OP_TRUE, Z3_OP_FALSE -> {}
      case Z3_OP_NOT -> justify(parts[0], !truth);
      case Z3_OP_AND -> justify(parts, truth, truth);
      case Z3_OP_OR -> justify(parts, truth, !truth);
      case Z3_OP_IMPLIES ->
          justify(new Expr<?>[] {smt.not((BoolExpr) parts[0]), parts[1]}, truth, !truth);
      case Z3_OP_ITE -> justify(parts[justify(parts[0]) ? 1 : 2], truth);
      case Z3_OP_UNINTERPRETED ->
          decide(formula, truth, form(formula), Relation.EQUAL, truth ? ONE : LinearForm.ZERO);
      case Z3_OP_LE -> compare(formula, truth, Relation.AT_MOST);
      case Z3_OP_LT -> compare(formula, truth, Relation.LESS);
      case Z3_OP_GE -> compare(formula, truth, Relation.AT_LEAST);
      case Z3_OP_GT -> compare(formula, truth, Relation.GREATER);
      case Z3_OP_IS_INT -> {
        LinearForm value = form(parts[0]);
        decide(formula, truth, floor(value), truth ? Relation.EQUAL : Relation.LESS, value);
      }
      case Z3_OP_EQ, Z3_OP_IFF -> justifyEquation(formula, truth, parts[0], parts[1]);
      default -> justifyPairs(parts);
    }
  }

  private void justify(Expr<?>[] parts, boolean truth, boolean all) {
    Expr<?> chosen = null;
    for (Expr<?> part : parts) {
      if (all) {
        justify(part, truth);
      } else if ((chosen == null || justified.contains(part)) && holds(part) == truth) {
        chosen = part;
      }
    }
    if (chosen != null) {
      justify(chosen, truth);
    }
  }

  /** {@code xor} and {@code distinct} depend only on which of their arguments are equal. */
  private void justifyPairs(Expr<?>[] parts) {
    for (int i = 0; i < parts.length; i++) {
      for (int j = 0; j < i; j++) {
        justify(smt.z3().mkEq(parts[j], parts[i]));
      }
    }
  }

  private void justifyEquation(Expr<?> equation, boolean truth, Expr<?> left, Expr<?> right) {
    if (truth) {
      decide(equation, true, form(left), Relation.EQUAL, form(right));
    } else if (left.isBool()) {
      decide(equation, false, form(left), Relation.EQUAL, ONE.minus(form(right)));
    } else {
      BoolExpr less = smt.z3().mkLt((ArithExpr<?>) left, (ArithExpr<?>) right);
      justify(holds(less) ? less : smt.z3().mkGt((ArithExpr<?>) left, (ArithExpr<?>) right), true);
    }
  }

  private void compare(Expr<?> comparison, boolean truth, Relation relation) {
    Expr<?>[] sides = comparison.getArgs();
    decide(
        comparison, truth, form(sides[0]), truth ? relation : relation.negation(), form(sides[1]));
  }

  private void decide(
      Expr<?> atom, boolean truth, LinearForm left, Relation relation, LinearForm right) {
    literals.add(truth ? (BoolExpr) atom : smt.not((BoolExpr) atom));
    builder.require(left, relation, right);
  }

  private LinearForm form(Expr<?> term) {
    LinearForm form = forms.get(term);
    if (form == null) {
      form = linearise(term);
      forms.put(term, form);
    }
    return form;
  }

  private LinearForm linearise(Expr<?> term) {
    Z3_decl_kind kind = Theories.kind(term);
    if (kind == Z3_decl_kind.Z3_OP_UNINTERPRETED) {
      return builder.fresh(Theories.type(term.getSort()));
    }
    if (term.isBool()) {
      return justify(term) ? ONE : LinearForm.ZERO;
    }
    Expr<?>[] parts = term.getArgs();
    return switch (kind) {
      case Z3_OP_ANUM -> LinearForm.constant(Smt.number(term));
      case Z3_OP_ITE -> form(parts[justify(parts[0]) ? 1 : 2]);
      case Z3_OP_ADD -> sum(parts, Rational.ONE);
      case Z3_OP_SUB -> sum(parts, Rational.MINUS_ONE);
      case Z3_OP_UMINUS -> form(parts[0]).times(Rational.MINUS_ONE);
      case Z3_OP_ABS -> {
        boolean negative = justify(smt.z3().mkLt((ArithExpr<?>) parts[0], smt.z3().mkInt(0)));
        yield form(parts[0]).times(negative ? Rational.MINUS_ONE : Rational.ONE);
      }
      case Z3_OP_MUL -> product(parts);
      case Z3_OP_TO_REAL -> form(parts[0]);
      case Z3_OP_TO_INT -> floor(form(parts[0]));
      default -> {
        Rational divisor = Objects.requireNonNull(Theories.constant(parts[1]));
        LinearForm result = divide(kind, form(parts[0]), divisor);
        boolean few = term.isModulus() && divisor.abs().compareTo(MOST_RESIDUES) <= 0;
        yield few ? residue(term, result) : result;
      }
    };
  }

  /** Each residue of a small modulus is a case, and so is a congruence rather than a range. */
  private LinearForm residue(Expr<?> term, LinearForm remainder) {
    Expr<?> value = solution.eval(term, true);
    LinearForm residue = LinearForm.constant(Smt.number(value));
    decide(smt.z3().mkEq(term, value), true, remainder, Relation.EQUAL, residue);
    return residue;
  }

  private LinearForm sum(Expr<?>[] parts, Rational sign) {
    LinearForm sum = form(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      sum = sum.plus(sign, form(parts[i]));
    }
    return sum;
  }

  private LinearForm product(Expr<?>[] parts) {
    Rational factor = Rational.ONE;
    LinearForm variable = ONE;
    for (Expr<?> part : parts) {
      Rational constant = Theories.constant(part);
      if (constant == null) {
        variable = form(part);
      } else {
        factor = factor.multiply(constant);
      }
    }
    return variable.times(factor);
  }

  /** SMT-LIB's division: the remainder is never negative. Z3's {@code rem} follows the divisor. */
  private LinearForm divide(Z3_decl_kind kind, LinearForm dividend, Rational divisor) {
    if (kind == Z3_decl_kind.Z3_OP_DIV) {
      return dividend.times(divisor.reciprocal());
    }
    LinearForm quotient = floor(dividend.times(divisor.abs().reciprocal()));
    LinearForm remainder = dividend.minus(quotient.times(divisor.abs()));
    Rational sign = Rational.of(divisor.signum());
    return switch (kind) {
      case Z3_OP_IDIV -> quotient.times(sign);
      case Z3_OP_MOD -> remainder;
      default -> remainder.times(sign);
    };
  }

  private LinearForm floor(LinearForm value) {
    if (value.isConstant()) {
      return LinearForm.constant(value.constant().floor());
    }
    return quotients.computeIfAbsent(
        value,
        unused -> {
          LinearForm whole = builder.fresh(Type.INT);
          builder.require(whole, Relation.AT_MOST, value);
          builder.require(value, Relation.LESS, whole.plus(ONE));
          return whole;
        });
  }
}
