package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/** Finds linear inequalities that hold in some formulas, and not at a point outside them. */
final class Cuts {
  private static final int MOST_SAMPLES = 64;

  /** Limits on the size of a coefficient. Small ones come first, since they read best. */
  private static final List<Rational> STEEPNESS =
      List.of(Rational.ONE, Rational.of(4), Rational.of(1024));

  private final List<Formula> operands;
  private final Formula either;
  private final Oracle oracle;

  /** Solutions that have refuted an inequality. */
  private final List<Map<Integer, Rational>> samples = new ArrayList<>();

  Cuts(List<Formula> operands, Oracle oracle) {
    this.operands = operands;
    this.either = Junction.any(operands);
    this.oracle = oracle;
  }

  /** An inequality that takes the point from a cover of the formulas, or null if none is found. */
  @Nullable Formula excluding(Map<Integer, Rational> point, Formula cover) {
    return oracle.numbers() == Numbers.REALS ? awayFromFace(point, cover) : separating(point);
  }

  /**
   * Over the reals, a convex union has all its facets from the operands. So only a part of the
   * cover's boundary can be left over, such as the corner of a quadrant.
   */
  private @Nullable Formula awayFromFace(Map<Integer, Rational> point, Formula cover) {
    Sum distance = Sum.ZERO;
    for (Formula conjunct : cover.conjuncts()) {
      if (conjunct instanceof Comparison side
          && side.relation() != Relation.EQUAL
          && side.sum().valueAt(point).isZero()) {
        distance =
            side.relation().holds(1) ? distance.plus(side.sum()) : distance.minus(side.sum());
      }
    }
    Formula cut = Numbers.REALS.compare(distance, Relation.GREATER, Sum.ZERO);
    return oracle.plainlyImplies(either, cut) ? cut : null;
  }

  /**
   * Over the integers a union can have new facets, as three corners of a square do. A direction
   * that parts the point from the samples is right, or else gives one more sample.
   */
  private @Nullable Formula separating(Map<Integer, Rational> point) {
    if (!either.isPiecewiseLinear()) {
      return null;
    }
    while (samples.size() < MOST_SAMPLES) {
      Sum height = directionFrom(point);
      if (height == null) {
        return null;
      }
      Formula above =
          Numbers.INTEGERS.compare(height, Relation.GREATER, Sum.of(height.valueAt(point)));
      if (oracle.plainlyImplies(either, above)) {
        return tightest(height);
      }
      Map<Integer, Rational> sample = oracle.plainlySolve(either.and(above.negation()));
      if (sample == null) {
        return null;
      }
      samples.add(sample);
    }
    return null;
  }

  /** A sum that is greater at every sample than at the point. The unknowns are its coefficients. */
  private @Nullable Sum directionFrom(Map<Integer, Rational> point) {
    Set<Integer> variables = new TreeSet<>();
    operands.forEach(operand -> variables.addAll(operand.variables()));
    List<Formula> rises = new ArrayList<>();
    for (Map<Integer, Rational> sample : samples) {
      Sum rise = Sum.ZERO;
      for (int variable : variables) {
        Sum unknown = Sum.variable(variable);
        rise = rise.plus(unknown.valueAt(sample).subtract(unknown.valueAt(point)), unknown);
      }
      rises.add(Numbers.INTEGERS.compare(rise, Relation.GREATER, Sum.ZERO));
    }
    for (Rational limit : STEEPNESS) {
      List<Formula> demands = new ArrayList<>(rises);
      for (int variable : variables) {
        Sum unknown = Sum.variable(variable);
        demands.add(Numbers.INTEGERS.compare(unknown, Relation.AT_MOST, Sum.of(limit)));
        demands.add(Numbers.INTEGERS.compare(unknown, Relation.AT_LEAST, Sum.of(limit.negate())));
      }
      Map<Integer, Rational> coefficients = oracle.plainlySolve(Junction.all(demands));
      if (coefficients != null) {
        Sum direction = Sum.ZERO;
        for (Map.Entry<Integer, Rational> term : coefficients.entrySet()) {
          direction = direction.plus(term.getValue(), Sum.variable(term.getKey()));
        }
        return direction;
      }
    }
    return null;
  }

  /** The best lower bound of a sum that has one. */
  private Formula tightest(Sum height) {
    List<Formula> bounds = new ArrayList<>();
    for (Formula operand : operands) {
      Rational least = Objects.requireNonNull(new Optimiser(oracle).infimum(operand, height));
      bounds.add(Numbers.INTEGERS.compare(height, Relation.AT_LEAST, Sum.of(least)));
    }
    return Junction.any(bounds);
  }
}
