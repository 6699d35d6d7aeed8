package org.tclp.z3.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/**
 * Finds the range of a sum. The values that it can reach or pass form a ray, which projection
 * describes; it remains to find where the ray ends.
 */
final class Optimiser {
  /** Where projection fails, an integer that can grow by this many bits is given up on. */
  private static final int MOST_DOUBLINGS = 128;

  private static final Rational TWO = Rational.of(2);
  private static final int RAY = 0;

  private final Oracle oracle;

  Optimiser(Oracle oracle) {
    this.oracle = oracle;
  }

  /** The tightest bounds of a linear sum over the solutions of a satisfiable formula. */
  Bounds range(Formula body, Sum objective) {
    if (objective.isConstant()) {
      return Bounds.exactly(objective.constant());
    }
    End upper = maximum(body, objective);
    End lower = maximum(body, objective.negate());
    return new Bounds(
        lower == null ? null : lower.value.negate(),
        lower != null && lower.attained,
        upper == null ? null : upper.value,
        upper != null && upper.attained);
  }

  /** The lower end of the {@link #range} of a sum with variables, or null if it has none. */
  @Nullable Rational infimum(Formula body, Sum objective) {
    End end = maximum(body, objective.negate());
    return end == null ? null : end.value.negate();
  }

  private @Nullable End maximum(Formula body, Sum objective) {
    Rational scale = objective.content().abs();
    Sum whole = objective.withConstant(Rational.ZERO).times(scale.reciprocal());
    Set<Integer> variables = new TreeSet<>(body.variables());
    variables.addAll(whole.variables());
    Map<Integer, Sum> hide = Constraint.numberedFrom(Constraint.HIDDEN, variables);
    Formula reached =
        oracle.numbers().compare(Sum.variable(RAY), Relation.AT_MOST, whole.substitute(hide));
    Formula ray = new Projector(oracle).exactly(body.substitute(hide).and(reached));
    End end = oracle.numbers() == Numbers.INTEGERS ? integerEnd(ray) : realEnd(ray);
    return end == null
        ? null
        : new End(end.value.multiply(scale).add(objective.constant()), end.attained);
  }

  private @Nullable End integerEnd(Formula ray) {
    boolean eliminated = Constraint.hiddenIn(ray).isEmpty();
    if (eliminated && oracle.implies(Junction.TRUE, ray)) {
      return null;
    }
    Rational inside = Objects.requireNonNull(oracle.solve(ray)).getOrDefault(RAY, Rational.ZERO);
    Rational step = Rational.ONE;
    for (int doublings = 0; contains(ray, inside.add(step)); doublings++) {
      if (!eliminated && doublings == MOST_DOUBLINGS) {
        throw undecided();
      }
      step = step.multiply(TWO);
    }
    while (!step.equals(Rational.ONE)) {
      step = step.divide(TWO);
      inside = contains(ray, inside.add(step)) ? inside.add(step) : inside;
    }
    return new End(inside, true);
  }

  /** The ray ends at a root of one of its comparisons, or not at all. */
  private @Nullable End realEnd(Formula ray) {
    if (!Constraint.hiddenIn(ray).isEmpty()) {
      throw undecided();
    }
    for (Comparison comparison : ray.comparisons()) {
      Rational root = comparison.sum().constant().negate();
      Formula beyond = Numbers.REALS.compare(Sum.variable(RAY), Relation.GREATER, Sum.of(root));
      Formula before = Numbers.REALS.compare(Sum.variable(RAY), Relation.LESS, Sum.of(root));
      if (oracle.implies(before, ray) && !oracle.isSatisfiable(ray.and(beyond))) {
        return new End(root, contains(ray, root));
      }
    }
    return null;
  }

  private boolean contains(Formula ray, Rational value) {
    return oracle.isSatisfiable(ray.substitute(Map.of(RAY, Sum.of(value))));
  }

  private static ProgramException undecided() {
    return ProgramException.undecided(
        "the optimum is undecided, because the constraints on the expression are not linear");
  }

  private record End(Rational value, boolean attained) {}
}
