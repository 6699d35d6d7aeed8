package org.tclp.z3.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Terms;

/**
 * The statement that a sum divides by no 0 and stands in a relation to 0. The coefficients are
 * whole, without a common factor, and the first is positive. Over the integers the constant is
 * whole too, and the relation is not strict.
 */
public final class Comparison implements Formula {
  private final Sum sum;
  private final Relation relation;
  private final Numbers numbers;
  private final SortedSet<Integer> variables;
  private final List<Sum> divisors = new ArrayList<>(0);
  private final int side;
  private final int hash;

  private Comparison(Sum sum, Relation relation, Numbers numbers) {
    this.sum = sum;
    this.relation = relation;
    this.numbers = numbers;
    this.variables = sum.variables();
    this.hash = Terms.mix(sum.hashCode(), relation.name().hashCode());
    for (Operation operation : sum.allOperations()) {
      if (operation.isPartial()) {
        divisors.add(operation.right());
      }
    }
    boolean above = relation.holds(1);
    side = !divisors.isEmpty() || above == relation.holds(-1) ? 0 : above ? 1 : -1;
  }

  /** The normal form, which may lose a divisor: the caller states that it is not 0. */
  static Formula of(Sum sum, Relation relation, Numbers numbers) {
    if (sum.isConstant()) {
      return Junction.truth(relation.holds(sum.constant().signum()));
    }
    Sum whole = sum.times(sum.content().reciprocal());
    Relation turned = sum.content().signum() < 0 ? relation.converse() : relation;
    if (numbers == Numbers.REALS) {
      return new Comparison(whole, turned, numbers);
    }
    Rational constant = whole.constant();
    return switch (turned) {
      case AT_MOST -> new Comparison(whole.withConstant(constant.ceiling()), turned, numbers);
      case AT_LEAST -> new Comparison(whole.withConstant(constant.floor()), turned, numbers);
      case LESS ->
          of(whole.withConstant(constant.floor()).plus(Sum.ONE), Relation.AT_MOST, numbers);
      case GREATER ->
          of(whole.withConstant(constant.ceiling()).minus(Sum.ONE), Relation.AT_LEAST, numbers);
      case EQUAL, NOT_EQUAL -> {
        Sum simple = constant.isInteger() ? Congruences.simplifyEquation(whole) : Sum.ONE;
        yield simple.isConstant()
            ? of(simple, turned, numbers)
            : new Comparison(simple, turned, numbers);
      }
    };
  }

  public Sum sum() {
    return sum;
  }

  public Relation relation() {
    return relation;
  }

  public Numbers numbers() {
    return numbers;
  }

  /** The divisors that are not constant. */
  public List<Sum> divisors() {
    return divisors;
  }

  /** Whether it is linear, in one variable or in the difference of two. */
  public boolean isDifference() {
    LinearForm form = sum.linear();
    return sum.operations().isEmpty()
        && (form.size() == 1
            || (form.size() == 2 && form.coefficientAt(0).add(form.coefficientAt(1)).isZero()));
  }

  /** 1 if it only bounds its sum from below, -1 if from above, and else 0. */
  public int side() {
    return side;
  }

  /** The same sum in another relation to 0. */
  public Formula with(Relation other) {
    return of(sum, other, numbers);
  }

  /** The two inequalities of an equation, or else this comparison alone. */
  public List<Formula> halves() {
    return relation == Relation.EQUAL && divisors.isEmpty()
        ? List.of(with(Relation.AT_LEAST), with(Relation.AT_MOST))
        : List.of(this);
  }

  @Override
  public Formula negation() {
    Formula negation = with(relation.negation());
    for (Sum divisor : divisors) {
      negation = negation.or(of(divisor, Relation.EQUAL, numbers));
    }
    return negation;
  }

  @Override
  public boolean holdsAt(Map<Integer, Rational> point) {
    for (Sum divisor : divisors) {
      if (divisor.valueAt(point).isZero()) {
        return false;
      }
    }
    return relation.holds(sum.valueAt(point).signum());
  }

  @Override
  public Formula substitute(Map<Integer, Sum> values) {
    if (!isChangedBy(values)) {
      return this;
    }
    Formula result = of(sum.substitute(values), relation, numbers);
    for (Sum divisor : divisors) {
      result = result.and(of(divisor.substitute(values), Relation.NOT_EQUAL, numbers));
    }
    return result;
  }

  private boolean isChangedBy(Map<Integer, Sum> values) {
    for (int variable : variables) {
      Sum value = values.get(variable);
      if (value != null && !value.isVariable(variable)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public SortedSet<Integer> variables() {
    return variables;
  }

  @Override
  public List<Comparison> comparisons() {
    return List.of(this);
  }

  @Override
  public Formula replace(Function<Comparison, Formula> replacement) {
    return replacement.apply(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Comparison that
        && hash == that.hash
        && relation == that.relation
        && sum.equals(that.sum);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
