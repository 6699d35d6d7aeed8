package org.tclp.fd.internal.table;

import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.fd.internal.linear.IntegerSystem;
import org.tclp.fd.internal.model.Connective;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.Operation;

/** Reads and tidies stored goals, in which variables that have been bound have left numbers. */
final class Goals {
  /** Parts that are nested deeper are left as they are. */
  private static final int DEEPEST = 200;

  private Goals() {}

  /** Whether the goal can stand under a negation. */
  static boolean isReifiable(Struct goal) {
    return Relation.of(goal) != null
        || Connective.joins(goal)
        || goal.is("in", 2)
        || goal.is("in_set", 2);
  }

  /** The goal as a person would write it. */
  static Struct tidy(Struct goal) {
    return tidy(goal, 0);
  }

  private static Struct tidy(Struct goal, int depth) {
    if (Relation.of(goal) != null) {
      LinearConstraint linear = linear(goal);
      return linear != null && keepsItsSlots(linear, goal) && isWhole(linear.form())
          ? linear.toTerm()
          : new Struct(goal.name(), fold(goal.arg(0), 0), fold(goal.arg(1), 0));
    }
    if (!Connective.joins(goal) || depth == DEEPEST) {
      return goal;
    }
    Term[] parts = goal.args();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = parts[i] instanceof Struct part ? tidy(part, depth + 1) : parts[i];
    }
    if (parts.length == 1) {
      return negation(parts[0]);
    }
    for (int i = 0; i < 2 && Connective.of(goal) == Connective.EQUIVALENT; i++) {
      if (parts[i] instanceof Num truth
          && parts[1 - i] instanceof Struct formula
          && isReifiable(formula)) {
        return truth.exact().isZero() ? negation(formula) : formula;
      }
    }
    return new Struct(goal.name(), parts);
  }

  /** A slot that cancels out must still be seen to be an integer. */
  private static boolean keepsItsSlots(LinearConstraint linear, Struct goal) {
    return linear.form().size() == Terms.variables(goal).size();
  }

  private static boolean isWhole(LinearForm form) {
    return !form.isConstant() && form.primitive().constant().isInteger();
  }

  private static Struct negation(Term formula) {
    LinearConstraint linear = formula instanceof Struct goal ? linear(goal) : null;
    return linear == null
        ? Struct.of(Connective.NOT, formula)
        : linear
            .relation()
            .negation()
            .between(((Struct) formula).arg(0), ((Struct) formula).arg(1));
  }

  /** Computes the parts of an expression that have no slot. */
  private static Term fold(Term expression, int depth) {
    if (!(expression instanceof Struct function) || depth == DEEPEST) {
      return expression;
    }
    Term[] operands = function.args();
    for (int i = 0; i < operands.length; i++) {
      operands[i] = fold(operands[i], depth + 1);
    }
    Struct folded = new Struct(function.name(), operands);
    Int value = folded.isConstant() ? Operation.evaluate(folded) : null;
    return value != null
        ? value.toRational()
        : Operation.of(folded) == Operation.IDENTITY ? operands[0] : folded;
  }

  /** What a goal says, or null if it is not a linear relation. */
  static @Nullable LinearConstraint linear(Struct goal) {
    Relation relation = Relation.of(goal);
    LinearForm left = relation == null ? null : form(goal.arg(0), 0);
    LinearForm right = left == null ? null : form(goal.arg(1), 0);
    return relation == null || left == null || right == null
        ? null
        : new LinearConstraint(left.minus(right), relation);
  }

  /** What a goal such as {@code (X + 1) mod 3 #= 2} says, or null if it has another shape. */
  static IntegerSystem.@Nullable Congruence congruence(Struct goal) {
    for (int side = 0; side < 2 && Relation.of(goal) == Relation.EQUAL; side++) {
      if (goal.arg(side) instanceof Struct mod
          && mod.is("mod", 2)
          && mod.arg(1) instanceof Rational modulus
          && goal.arg(1 - side) instanceof Rational rest
          && rest.signum() >= 0
          && rest.compareTo(modulus) < 0) {
        LinearForm form = form(mod.arg(0), 0);
        return form == null
            ? null
            : new IntegerSystem.Congruence(form.minus(LinearForm.constant(rest)), modulus);
      }
    }
    return null;
  }

  /** The goal for a congruence, with the least coefficients; null if all integers satisfy it. */
  static @Nullable Struct write(IntegerSystem.Congruence congruence) {
    Int modulus = Int.of(congruence.modulus());
    LinearForm given = congruence.form();
    Int lead = given.isConstant() ? Int.ONE : Int.of(given.coefficientAt(0));
    Int scale =
        lead.gcd(modulus).equals(Int.ONE)
            ? Int.of(lead.toBig().modInverse(modulus.toBig()))
            : Int.ONE;
    LinearForm form = LinearForm.ZERO;
    for (int i = 0; i < given.size(); i++) {
      Int factor = Int.of(given.coefficientAt(i)).times(scale).mod(modulus);
      Int nearest = modulus.isBelow(factor.times(Int.TWO)) ? factor.minus(modulus) : factor;
      form = form.plus(nearest.toRational(), LinearForm.variable(given.variableAt(i)));
    }
    Int rest = Int.of(given.constant()).times(scale).negate().mod(modulus);
    return form.isConstant() && rest.signum() == 0
        ? null
        : Relation.EQUAL.between(
            Struct.of("mod", form.toTerm(), congruence.modulus()), rest.toRational());
  }

  /** A long sum leans to the left, so that side is followed by a loop. */
  private static @Nullable LinearForm form(Term expression, int depth) {
    LinearForm sum = LinearForm.ZERO;
    Term rest = expression;
    while (rest instanceof Struct pair && (pair.is("+", 2) || pair.is("-", 2))) {
      LinearForm last = depth < DEEPEST ? form(pair.arg(1), depth + 1) : null;
      if (last == null) {
        return null;
      }
      sum = pair.is("+", 2) ? sum.plus(last) : sum.minus(last);
      rest = pair.arg(0);
    }
    LinearForm first = multiple(rest, depth);
    return first == null ? null : first.plus(sum);
  }

  private static @Nullable LinearForm multiple(Term term, int depth) {
    Int value = Operation.evaluate(term);
    if (value != null) {
      return LinearForm.constant(value.toRational());
    }
    if (!(term instanceof Struct function)) {
      return term instanceof Slot slot ? LinearForm.variable(slot.index()) : null;
    }
    Operation operation = Operation.of(function);
    LinearForm x = depth < DEEPEST ? form(function.arg(0), depth + 1) : null;
    if (x == null || operation == Operation.IDENTITY || operation == Operation.NEGATE) {
      return x != null && operation == Operation.NEGATE ? x.times(Rational.MINUS_ONE) : x;
    }
    LinearForm y = operation == Operation.TIMES ? form(function.arg(1), depth + 1) : null;
    if (y == null || !(x.isConstant() || y.isConstant())) {
      return null;
    }
    return x.isConstant() ? y.times(x.constant()) : x.times(y.constant());
  }
}
