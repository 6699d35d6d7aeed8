package org.tclp.horn.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Constraints;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Type;

/** The goals of one clause, as they are written. */
public final class Body {
  private final List<String> goals = new ArrayList<>();
  private final BitSet reals;
  private final boolean congruences;
  private int named;

  /**
   * An empty body.
   *
   * @param congruences whether the congruence domain is told of the integers too
   */
  public Body(BitSet reals, boolean congruences) {
    this.reals = reals;
    this.congruences = congruences;
  }

  public void add(String goal) {
    goals.add(goal);
  }

  /** Adds constraints. Congruences go first, before a variable can be fixed at a fraction. */
  public void require(List<LinearConstraint> constraints) {
    for (LinearConstraint constraint : constraints) {
      if (constraint.relation() == Relation.EQUAL) {
        congruent(constraint.form(), Rational.ZERO);
      }
    }
    for (LinearConstraint constraint : constraints) {
      LinearForm form = constraint.form();
      String left = Syntax.form(form.withConstant(Rational.ZERO));
      Atom symbol = constraint.relation().between(Rational.ZERO, Rational.ZERO).name();
      String right = form.constant().negate().toString();
      goals.add(left + " " + symbol.name() + " " + right);
    }
  }

  /** Adds that a form is a multiple of the modulus, if congruences are on and it has no reals. */
  public void congruent(LinearForm form, Rational modulus) {
    if (congruences && Constraints.isOverIntegers(form, reals)) {
      goals.add("congruent(" + Syntax.form(form) + ", 0, " + modulus + ")");
    }
  }

  /** A variable or a number for each argument of a goal, with the equations that this takes. */
  public List<String> arguments(Goal goal) {
    List<String> arguments = new ArrayList<>();
    for (LinearForm form : goal.arguments()) {
      String text = Syntax.form(form);
      if (form.isConstant() || form.equals(LinearForm.variable(form.variableAt(0)))) {
        arguments.add(text);
        continue;
      }
      String name = "A" + named++;

      boolean integer = goal.predicate().type(arguments.size()) != Type.REAL;
      if (congruences && integer && Constraints.isOverIntegers(form, reals)) {
        goals.add("congruent(" + name + ", " + text + ", 0)");
      }
      goals.add(name + " #= " + text);
      arguments.add(name);
    }
    return arguments;
  }

  /** The clause with this body. */
  public String under(String head) {
    return Syntax.clause(head, goals);
  }
}
