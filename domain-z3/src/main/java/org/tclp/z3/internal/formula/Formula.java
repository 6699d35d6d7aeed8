package org.tclp.z3.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Function;
import org.tclp.api.term.Rational;

/** An immutable statement about numbered variables, without quantifiers or negations. */
public sealed interface Formula permits Comparison, Junction, Equivalence {
  /** The formula that holds exactly when this one does not. */
  Formula negation();

  /** Whether a point satisfies it. A variable that the point lacks is 0. */
  boolean holdsAt(Map<Integer, Rational> point);

  /** The variables, which the caller must not change. */
  SortedSet<Integer> variables();

  /** The comparisons at any depth. */
  List<Comparison> comparisons();

  /** Replaces each comparison. */
  Formula replace(Function<Comparison, Formula> replacement);

  /** Formulas whose conjunction is this one. */
  default List<Formula> conjuncts() {
    return List.of(this);
  }

  /** Replaces the variables that the map has, all at once. */
  default Formula substitute(Map<Integer, Sum> values) {
    return values.isEmpty() ? this : replace(comparison -> comparison.substitute(values));
  }

  default Formula and(Formula other) {
    return isTrue() ? other : other.isTrue() ? this : Junction.all(List.of(this, other));
  }

  default Formula or(Formula other) {
    return Junction.any(List.of(this, other));
  }

  /** Whether it is the constant true. */
  default boolean isTrue() {
    return this == Junction.TRUE;
  }

  /** Whether it is the constant false. */
  default boolean isFalse() {
    return this == Junction.FALSE;
  }

  /** Whether it is in linear arithmetic, where Z3 decides everything. */
  default boolean isPiecewiseLinear() {
    return comparisons().stream()
        .flatMap(comparison -> comparison.sum().allOperations().stream())
        .allMatch(Operation::isPiecewiseLinear);
  }
}
