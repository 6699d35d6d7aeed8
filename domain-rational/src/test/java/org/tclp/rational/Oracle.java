package org.tclp.rational;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** Decides by splitting each disequality and eliminating each variable, with no shortcut. */
final class Oracle {
  private Oracle() {}

  static boolean satisfiable(List<LinearConstraint> constraints) {
    List<LinearConstraint> rest = new ArrayList<>(new LinkedHashSet<>(constraints));
    for (LinearConstraint constraint : rest) {
      if (constraint.form().isConstant() && !constraint.holdsAt(variable -> Rational.ZERO)) {
        return false;
      }
    }
    rest.removeIf(constraint -> constraint.form().isConstant());
    for (LinearConstraint constraint : rest) {
      LinearForm form = constraint.form();
      if (constraint.relation() == Relation.EQUAL) {
        return satisfiable(rest.stream().map(other -> cancel(other, form)).toList());
      }
      if (constraint.relation() == Relation.NOT_EQUAL) {
        rest.remove(constraint);
        return satisfiable(Formulas.and(rest, new LinearConstraint(form, Relation.LESS)))
            || satisfiable(Formulas.and(rest, new LinearConstraint(form, Relation.GREATER)));
      }
    }
    return rest.isEmpty() || satisfiable(eliminate(rest, rest.get(0).form().variableAt(0)));
  }

  static boolean entails(List<LinearConstraint> premises, List<LinearConstraint> conclusions) {
    return conclusions.stream()
        .noneMatch(conclusion -> satisfiable(Formulas.and(premises, conclusion.negation())));
  }

  private static LinearConstraint cancel(LinearConstraint constraint, LinearForm zero) {
    Rational ratio =
        constraint.form().coefficientOf(zero.variableAt(0)).divide(zero.coefficientAt(0));
    return new LinearConstraint(
        constraint.form().plus(ratio.negate(), zero), constraint.relation());
  }

  private static List<LinearConstraint> eliminate(List<LinearConstraint> given, int variable) {
    List<LinearConstraint> lowers = new ArrayList<>();
    List<LinearConstraint> uppers = new ArrayList<>();
    List<LinearConstraint> result = new ArrayList<>();
    for (LinearConstraint inequality : given) {
      Rational factor = inequality.form().coefficientOf(variable);
      if (factor.isZero()) {
        result.add(inequality);
      } else {
        (inequality.relation().holds(factor.signum()) ? lowers : uppers)
            .add(
                new LinearConstraint(
                    inequality.form().times(factor.reciprocal()), inequality.relation()));
      }
    }
    for (LinearConstraint lower : lowers) {
      for (LinearConstraint upper : uppers) {
        boolean closed = lower.relation().holds(0) && upper.relation().holds(0);
        LinearForm gap = lower.form().minus(upper.form()).primitive();
        result.add(new LinearConstraint(gap, closed ? Relation.AT_LEAST : Relation.GREATER));
      }
    }
    return result;
  }
}
