package org.tclp.horn.internal.model;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Valuation;

/**
 * A polyhedron cut by congruences, over the numbers of a predicate's arguments. It is one answer of
 * the engine.
 */
public record Region(List<LinearConstraint> constraints, List<Congruence> congruences) {
  /** The statement that a form is a multiple of a positive modulus. */
  public record Congruence(LinearForm form, Rational modulus) {}

  /**
   * The region of an answer.
   *
   * @param arguments numbers and slots
   * @param goals over those slots; the goals of domains without numbers are skipped
   */
  public static Region of(List<Term> arguments, List<Term> goals) {
    Region region = new Region(new ArrayList<>(), new ArrayList<>());
    Map<Term, LinearForm> meanings = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      LinearForm own = LinearForm.variable(i);
      LinearForm earlier =
          arguments.get(i) instanceof Num number
              ? LinearForm.constant(number.exact())
              : meanings.putIfAbsent(arguments.get(i), own);
      if (earlier != null) {
        region.add(new LinearConstraint(own.minus(earlier), Relation.EQUAL));
      }
    }
    Function<Term, LinearForm> meaning = slot -> Objects.requireNonNull(meanings.get(slot));
    for (Term term : goals) {
      Struct goal = (Struct) term;
      if (Relation.of(goal) != null) {
        region.add(Objects.requireNonNull(LinearConstraint.read(goal, meaning)));
      } else if (goal.is("congruent", 3)) {
        Term difference = Struct.of("-", goal.arg(0), goal.arg(1));
        LinearForm form = Objects.requireNonNull(LinearForm.read(difference, meaning));
        Rational modulus = ((Num) goal.arg(2)).exact();
        if (modulus.isZero()) {
          region.add(new LinearConstraint(form, Relation.EQUAL));
        } else if (!modulus.equals(Rational.ONE)) {
          region.congruences.add(new Congruence(form, modulus));
        }
      }
    }
    return region;
  }

  private void add(LinearConstraint constraint) {
    if (!constraint.form().isConstant() && !constraints.contains(constraint)) {
      constraints.add(constraint);
    }
  }

  BoolExpr formula(Smt smt, Valuation arguments) {
    List<BoolExpr> parts = new ArrayList<>();
    constraints.forEach(constraint -> parts.add(arguments.formula(constraint)));
    congruences.forEach(each -> parts.add(arguments.divides(each.modulus, each.form)));
    return smt.and(parts);
  }
}
