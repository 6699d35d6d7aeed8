package org.tclp.horn.internal.model;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.RealExpr;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Constraints;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.smt.Case;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Valuation;

/**
 * What a formula says of a predicate's parameters, without quantifiers. Z3 eliminates integers, or
 * reals, but not integers that are tied to reals. There the formula is split into conjunctions,
 * whose real variables go first. An integer compares with a real term as it does with the term's
 * floor, so what is left is a question about integers alone.
 */
final class Image {
  private final Smt smt;
  private final Context z3;
  private final Rule rule;
  private final Valuation terms;
  private final BitSet reals;

  /** The variable that stands for the floor of each form over real parameters. */
  private final Map<LinearForm, Integer> floors = new LinkedHashMap<>();

  private final List<LinearConstraint> equations = new ArrayList<>();
  private int variables;

  /** The rule's own variables come first, then the parameters, and then the floors. */
  private Image(Smt smt, Rule rule, List<ArithExpr<?>> parameters) {
    this.smt = smt;
    this.z3 = smt.z3();
    this.rule = rule;
    terms = Valuation.of(smt, rule);
    reals = (BitSet) rule.reals().clone();
    variables = rule.variables();
    for (int i = 0; i < parameters.size(); i++, variables++) {
      terms.put(variables, parameters.get(i));
      reals.set(variables, parameters.get(i).isReal());
      LinearForm difference = LinearForm.variable(variables).minus(rule.head().arguments().get(i));
      equations.add(new LinearConstraint(difference, Relation.EQUAL));
    }
  }

  /** The condition on the parameters under which some values of the locals satisfy the formula. */
  static BoolExpr of(
      Smt smt,
      Predicate predicate,
      List<ArithExpr<?>> parameters,
      List<ArithExpr<?>> locals,
      BoolExpr formula) {
    BoolExpr direct = smt.exists(locals, formula);
    if (!smt.hasQuantifier(direct)) {
      return direct;
    }
    Clause.Call head = new Clause.Call(predicate, List.copyOf(parameters));
    Clause clause = new Clause(0, 0, List.of(), head, List.of(), formula);
    List<BoolExpr> cases = new ArrayList<>();
    for (Rule rule : Case.enumerate(smt, clause, smt.z3().mkTrue(), Integer.MAX_VALUE)) {
      cases.add(new Image(smt, rule, parameters).formula());
    }
    return smt.or(cases);
  }

  private BoolExpr formula() {
    List<LinearConstraint> constraints = new ArrayList<>(rule.constraints());
    constraints.addAll(equations);
    List<Expr<?>> integers = new ArrayList<>();
    for (int local = 0; local < rule.variables(); local++) {
      if (reals.get(local)) {
        constraints = Objects.requireNonNull(Constraints.withoutReal(constraints, local, reals));
      } else {
        integers.add(terms.get(local));
      }
    }
    List<BoolExpr> onParameters = new ArrayList<>();
    List<LinearConstraint> onIntegers = new ArrayList<>();
    for (LinearConstraint constraint : constraints) {
      LinearForm form = constraint.form();
      if (form.isConstant() || form.variableAt(0) >= rule.variables()) {
        onParameters.add(terms.formula(constraint));
      } else {
        onIntegers.add(rounded(constraint, onParameters));
      }
    }
    BoolExpr projected = smt.exists(integers, terms.formula(onIntegers));
    for (Map.Entry<LinearForm, Integer> floor : floors.entrySet()) {
      Expr<?> meaning = z3.mkReal2Int((RealExpr) terms.term(floor.getKey()));
      projected = (BoolExpr) projected.substitute(terms.get(floor.getValue()), meaning);
    }
    onParameters.add(projected);
    return smt.and(onParameters);
  }

  /** The constraint over integers. An equation also needs its real part to be whole. */
  private LinearConstraint rounded(LinearConstraint constraint, List<BoolExpr> conditions) {
    if (Constraints.isOverIntegers(constraint.form(), reals)) {
      return constraint;
    }
    LinearForm form = constraint.form().primitive();
    LinearForm whole =
        form.substitute(v -> reals.get(v) ? LinearForm.ZERO : LinearForm.variable(v));
    whole = whole.withConstant(Rational.ZERO);
    LinearForm rest = form.minus(whole);
    if (constraint.relation() == Relation.EQUAL) {
      RealExpr real = (RealExpr) terms.term(rest);
      conditions.add(z3.mkEq(real, z3.mkInt2Real(z3.mkReal2Int(real))));
    }
    // n + t < 0 exactly if n + floor(t) < 0, and n + t =< 0 exactly if n + ceiling(t) =< 0.
    LinearForm rounded =
        constraint.relation() == Relation.AT_MOST
            ? whole.minus(floor(rest.times(Rational.MINUS_ONE)))
            : whole.plus(floor(rest));
    return new LinearConstraint(rounded, constraint.relation());
  }

  private LinearForm floor(LinearForm real) {
    if (!floors.containsKey(real)) {
      terms.declare(variables, false);
      floors.put(real, variables++);
    }
    return LinearForm.variable(Objects.requireNonNull(floors.get(real)));
  }
}
