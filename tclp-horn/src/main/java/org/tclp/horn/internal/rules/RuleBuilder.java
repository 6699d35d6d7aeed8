package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** Gathers variables and constraints, and solves the equations among them to make a rule. */
public final class RuleBuilder {
  private final BitSet reals = new BitSet();
  private final Map<Integer, LinearForm> solved = new HashMap<>();
  private List<LinearConstraint> constraints = new ArrayList<>();
  private int variables;

  /** A new variable. */
  public LinearForm fresh(Type type) {
    reals.set(variables, type == Type.REAL);
    return LinearForm.variable(variables++);
  }

  /** Adds that two forms stand in a relation, which is not {@link Relation#NOT_EQUAL}. */
  public void require(LinearForm left, Relation relation, LinearForm right) {
    boolean swap = relation == Relation.GREATER || relation == Relation.AT_LEAST;
    constraints.add(
        swap
            ? new LinearConstraint(right.minus(left), relation.converse())
            : new LinearConstraint(left.minus(right), relation));
  }

  /** Adds that two goals of one predicate have the same arguments. */
  public void equate(Goal first, Goal second) {
    for (int i = 0; i < first.arguments().size(); i++) {
      require(first.arguments().get(i), Relation.EQUAL, second.arguments().get(i));
    }
  }

  /**
   * Adds the constraints of a rule on new variables, numbered on from those that there are.
   *
   * @return the rule over the new variables, for its head, body and steps
   */
  public Rule include(Rule rule) {
    int offset = variables;
    for (int v = 0; v < rule.variables(); v++) {
      reals.set(variables++, rule.reals().get(v));
    }
    IntFunction<LinearForm> shift = v -> LinearForm.variable(v + offset);
    List<LinearConstraint> shifted = Constraints.substitute(rule.constraints(), shift);
    constraints.addAll(shifted);
    return new Rule(
        rule.head().substitute(shift),
        Goal.substitute(rule.body(), shift),
        shifted,
        variables,
        reals,
        Step.substitute(rule.steps(), shift));
  }

  /** Makes the rule, once. Null if its constraints are plainly unsatisfiable. */
  public @Nullable Rule build(Goal head, List<Goal> body, List<Step> steps) {
    Map<Integer, LinearForm> numbering = new HashMap<>();
    BitSet newReals = new BitSet();
    IntFunction<LinearForm> number =
        v ->
            numbering.computeIfAbsent(
                v,
                unused -> {
                  newReals.set(numbering.size(), reals.get(v));
                  return LinearForm.variable(numbering.size());
                });
    BitSet inputs = new BitSet();
    List<Goal> goals = new ArrayList<>();
    for (Goal goal : body) {
      goals.add(withOwnVariables(goal, inputs).substitute(number));
    }
    if (!solveEquations(inputs)) {
      return null;
    }
    IntFunction<LinearForm> rename = v -> value(v).substitute(number);
    Goal newHead = head.substitute(rename);
    List<LinearConstraint> renamed =
        Constraints.normalise(Constraints.substitute(constraints, rename), newReals);
    List<Step> newSteps = Step.substitute(steps, rename);
    return renamed == null
        ? null
        : new Rule(newHead, goals, renamed, numbering.size(), newReals, newSteps);
  }

  private Goal withOwnVariables(Goal goal, BitSet inputs) {
    List<LinearForm> arguments = new ArrayList<>();
    for (LinearForm argument : goal.arguments()) {
      Type type = goal.predicate().type(arguments.size());
      int variable = argument.isConstant() ? -1 : argument.variableAt(0);
      LinearForm own = argument;
      if (variable < 0
          || inputs.get(variable)
          || reals.get(variable) != (type == Type.REAL)
          || !argument.equals(LinearForm.variable(variable))) {
        own = fresh(type);
        require(own, Relation.EQUAL, argument);
      }
      inputs.set(own.variableAt(0));
      arguments.add(own);
    }
    return new Goal(goal.predicate(), arguments);
  }

  private boolean solveEquations(BitSet inputs) {
    int known = -1;
    while (solved.size() > known) {
      known = solved.size();
      List<LinearConstraint> normal =
          Constraints.normalise(Constraints.substitute(constraints, this::value), reals);
      if (normal == null) {
        return false;
      }
      constraints = normal;
      for (LinearConstraint constraint : normal) {
        if (constraint.relation() == Relation.EQUAL) {
          solve(constraint.form().substitute(this::value), inputs);
        }
      }
    }
    return true;
  }

  /** Solves {@code form = 0} for a local variable, if every solution then keeps its type. */
  private void solve(LinearForm equation, BitSet inputs) {
    LinearForm form = equation.primitive();
    boolean whole = Constraints.isOverIntegers(form, reals) && form.constant().isInteger();
    for (int i = form.size() - 1; i >= 0; i--) {
      int variable = form.variableAt(i);
      Rational coefficient = form.coefficientAt(i);
      if (!inputs.get(variable)
          && (reals.get(variable) || (whole && coefficient.abs().equals(Rational.ONE)))) {
        LinearForm zero = form.times(coefficient.reciprocal().negate());
        solved.replaceAll((v, old) -> old.plus(old.coefficientOf(variable), zero));
        solved.put(variable, zero.plus(LinearForm.variable(variable)));
        return;
      }
    }
  }

  private LinearForm value(int variable) {
    LinearForm value = solved.get(variable);
    return value == null ? LinearForm.variable(variable) : value;
  }
}
