package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** Exact rewritings of conjunctions over integer and real variables. */
public final class Constraints {
  private Constraints() {}

  /** The variables of a form. */
  public static BitSet variables(LinearForm form) {
    BitSet variables = new BitSet();
    for (int i = 0; i < form.size(); i++) {
      variables.set(form.variableAt(i));
    }
    return variables;
  }

  /** Whether no variable of a form is real. */
  public static boolean isOverIntegers(LinearForm form, BitSet reals) {
    return reals.isEmpty() || !variables(form).intersects(reals);
  }

  /** The constraints with each variable replaced. */
  public static List<LinearConstraint> substitute(
      List<LinearConstraint> constraints, IntFunction<LinearForm> replacement) {
    List<LinearConstraint> replaced = new ArrayList<>(constraints.size());
    for (LinearConstraint each : constraints) {
      replaced.add(new LinearConstraint(each.form().substitute(replacement), each.relation()));
    }
    return replaced;
  }

  /** The multiple of a form's variable part with coprime coefficients, the first one positive. */
  public static LinearForm direction(LinearForm form) {
    LinearForm primitive = form.withConstant(Rational.ZERO).primitive();
    return form.coefficientAt(0).signum() > 0 ? primitive : primitive.times(Rational.MINUS_ONE);
  }

  /** Keeps the tightest bounds in each direction, rounded for integers. Null if two conflict. */
  static @Nullable List<LinearConstraint> normalise(
      List<LinearConstraint> constraints, BitSet reals) {
    Map<LinearForm, Interval> intervals = new LinkedHashMap<>();
    for (LinearConstraint constraint : constraints) {
      LinearForm form = constraint.form();
      if (form.isConstant()) {
        if (!constraint.relation().holds(form.constant().signum())) {
          return null;
        }
        continue;
      }
      LinearForm direction = direction(form);
      Rational scale = form.coefficientAt(0).divide(direction.coefficientAt(0));
      Relation relation = constraint.relation();
      intervals
          .computeIfAbsent(direction, d -> new Interval(isOverIntegers(d, reals)))
          .restrict(
              scale.signum() > 0 ? relation : relation.converse(),
              form.constant().divide(scale).negate());
    }
    List<LinearConstraint> normal = new ArrayList<>();
    for (Map.Entry<LinearForm, Interval> entry : intervals.entrySet()) {
      if (entry.getValue().isEmpty()) {
        return null;
      }
      normal.addAll(entry.getValue().on(entry.getKey()));
    }
    return normal;
  }

  /** Eliminates a real variable at any cost. Null if the constraints are plainly unsatisfiable. */
  public static @Nullable List<LinearConstraint> withoutReal(
      List<LinearConstraint> constraints, int variable, BitSet reals) {
    for (LinearConstraint each : constraints) {
      if (each.relation() == Relation.EQUAL && !each.form().coefficientOf(variable).isZero()) {
        LinearForm value = each.form().solvedFor(variable);
        return normalise(
            substitute(constraints, v -> v == variable ? value : LinearForm.variable(v)), reals);
      }
    }
    return eliminate(constraints, variable, reals, true);
  }

  /** Eliminates those of the variables that go exactly and cheaply. Null if unsatisfiable. */
  static @Nullable List<LinearConstraint> eliminate(
      List<LinearConstraint> constraints, BitSet removable, BitSet reals) {
    List<LinearConstraint> rest = constraints;
    for (int v = removable.nextSetBit(0); v >= 0 && rest != null; v = removable.nextSetBit(v + 1)) {
      rest = eliminate(rest, v, reals, false);
    }
    return rest;
  }

  private static @Nullable List<LinearConstraint> eliminate(
      List<LinearConstraint> constraints, int variable, BitSet reals, boolean mayGrow) {
    List<LinearConstraint> rest = new ArrayList<>();
    List<LinearConstraint> lower = new ArrayList<>();
    List<LinearConstraint> upper = new ArrayList<>();
    for (LinearConstraint constraint : constraints) {
      int sign = constraint.form().coefficientOf(variable).signum();
      if (sign != 0 && constraint.relation() == Relation.EQUAL) {
        return constraints;
      }
      (sign == 0 ? rest : sign < 0 ? lower : upper).add(constraint);
    }
    if (rest.size() == constraints.size()
        || (!mayGrow && lower.size() * upper.size() > lower.size() + upper.size())) {
      return constraints;
    }
    for (LinearConstraint low : lower) {
      for (LinearConstraint high : upper) {
        Rational down = low.form().coefficientOf(variable).negate();
        Rational up = high.form().coefficientOf(variable);
        // An integer lies between two bounds for sure only if one of them is an integer.
        boolean exact =
            reals.get(variable)
                || (isOverIntegers(low.form(), reals)
                    && isOverIntegers(high.form(), reals)
                    && (down.equals(Rational.ONE) || up.equals(Rational.ONE)));
        if (!exact) {
          return constraints;
        }
        Relation relation = low.relation() == Relation.LESS ? Relation.LESS : high.relation();
        rest.add(new LinearConstraint(low.form().times(up).plus(down, high.form()), relation));
      }
    }
    return normalise(rest, reals);
  }
}
