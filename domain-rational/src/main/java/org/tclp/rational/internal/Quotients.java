package org.tclp.rational.internal;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Solves an equation that is not linear only because it divides, if the quotient is known. */
final class Quotients {
  private final Function<Term, LinearForm> variables;

  /** The equation is now that this term, which is not linear, equals the form. */
  private Term open;

  private LinearForm value;

  private Quotients(Function<Term, LinearForm> variables, Term open, LinearForm value) {
    this.variables = variables;
    this.open = open;
    this.value = value;
  }

  /** Linear constraints that say the same as a goal that is not linear, or none if it must wait. */
  static List<LinearConstraint> solve(Struct goal, Function<Term, LinearForm> variables) {
    if (Relation.of(goal) != Relation.EQUAL) {
      return List.of();
    }
    Quotients equation = new Quotients(variables, Struct.of("-", goal.args()), LinearForm.ZERO);
    while (equation.open instanceof Struct operation) {
      LinearForm right = equation.read(operation.arg(operation.arity() - 1));
      boolean divides = operation.is("/", 2) || operation.is("rdiv", 2);
      if (divides && right != null && !right.isConstant()) {
        return equation.multiplyOut(equation.read(operation.arg(0)), right);
      }
      if (!equation.isolate(operation, right)) {
        break;
      }
    }
    return List.of();
  }

  private List<LinearConstraint> multiplyOut(@Nullable LinearForm dividend, LinearForm divisor) {
    return dividend == null || !value.isConstant()
        ? List.of()
        : List.of(
            new LinearConstraint(dividend.minus(divisor.times(value.constant())), Relation.EQUAL),
            new LinearConstraint(divisor, Relation.NOT_EQUAL));
  }

  /** Moves the linear operand of an operation to the other side. False if that cannot be done. */
  private boolean isolate(Struct operation, @Nullable LinearForm right) {
    LinearForm known =
        operation.arity() == 1 ? LinearForm.ZERO : right != null ? right : read(operation.arg(0));
    if (known == null) {
      return false;
    }
    boolean leftIsOpen = right != null;
    LinearForm solved =
        switch (operation.name().name()) {
          case "+" -> value.minus(known);
          case "-" -> leftIsOpen ? value.plus(known) : known.minus(value);
          case "*" -> divide(value, known);
          case "/", "rdiv" ->
              !isFactor(known)
                  ? null
                  : leftIsOpen ? value.times(known.constant()) : divide(known, value);
          default -> null;
        };
    open = operation.arg(leftIsOpen ? 0 : operation.arity() - 1);
    value = solved == null ? value : solved;
    return solved != null;
  }

  private static @Nullable LinearForm divide(LinearForm dividend, LinearForm divisor) {
    return isFactor(divisor) ? dividend.times(divisor.constant().reciprocal()) : null;
  }

  private static boolean isFactor(LinearForm form) {
    return form.isConstant() && !form.constant().isZero();
  }

  private @Nullable LinearForm read(Term expression) {
    return LinearForm.read(expression, variables);
  }
}
