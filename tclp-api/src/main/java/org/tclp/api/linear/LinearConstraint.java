package org.tclp.api.linear;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The statement that a form stands in a relation to 0. */
public record LinearConstraint(LinearForm form, Relation relation) {
  /**
   * Reads a goal such as {@code X + 2 #< Y}, with both sides as {@link LinearForm#read} takes them.
   *
   * @return null if the goal is not linear, though bindings may yet make it so
   * @throws OutsideDomainException if the goal is not one of the six relations
   */
  public static @Nullable LinearConstraint read(Struct goal, Function<Term, LinearForm> variables) {
    Relation relation = Relation.of(goal);
    if (relation == null) {
      throw new OutsideDomainException(Indicator.of(goal) + " is not a numeric relation");
    }
    LinearForm left = LinearForm.read(goal.arg(0), variables);
    LinearForm right = LinearForm.read(goal.arg(1), variables);
    return left == null || right == null ? null : new LinearConstraint(left.minus(right), relation);
  }

  /** The goal {@code X #= X}, which says of a slot only that it is a number. */
  public static Struct isNumber(int slot) {
    return Relation.EQUAL.between(Slot.of(slot), Slot.of(slot));
  }

  /** The constraint that holds exactly when this one does not. */
  public LinearConstraint negation() {
    return new LinearConstraint(form, relation.negation());
  }

  /** Whether a point satisfies the constraint. */
  public boolean holdsAt(IntFunction<Rational> point) {
    return relation.holds(form.valueAt(point).signum());
  }

  /**
   * The goal as a person would write it, over slots: whole coefficients, none of them negative, and
   * a lone variable on the left where there is one.
   */
  public Struct toTerm() {
    LinearForm whole = form.primitive();
    LinearForm left = LinearForm.ZERO;
    for (int i = 0; i < whole.size(); i++) {
      if (whole.coefficientAt(i).signum() > 0) {
        left = left.plus(whole.coefficientAt(i), LinearForm.variable(whole.variableAt(i)));
      }
    }
    LinearForm right = left.minus(whole);
    LinearForm constant = LinearForm.constant(right.constant());
    if (simplicity(right) > simplicity(left)) {
      return relation
          .converse()
          .between(right.minus(constant).toTerm(), left.minus(constant).toTerm());
    }
    return relation.between(left.toTerm(), right.toTerm());
  }

  /** Ranks a side for the left of a goal. Of two lone variables, a positive offset goes right. */
  private static int simplicity(LinearForm side) {
    if (side.size() != 1) {
      return side.isConstant() ? 0 : 1;
    }
    int rank = side.coefficientAt(0).equals(Rational.ONE) ? 6 : 3;
    return rank - side.constant().signum();
  }

  // Written out: the generated methods cost start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearConstraint that
        && relation == that.relation
        && form.equals(that.form);
  }

  @Override
  public int hashCode() {
    return 31 * form.hashCode() + relation.name().hashCode();
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }
}
