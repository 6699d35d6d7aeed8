package org.tclp.bench.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;

/**
 * Random inequalities, each "form is at least 0", with room around a known integer point. What is
 * derived from them is right by construction, over the integers and the rationals alike.
 */
record RandomSystem(List<LinearForm> rows, Rational[] point) {
  /** The density at which each row is a difference of two variables, as a bound matrix needs. */
  static final String DIFFERENCES = "differences";

  /** The density is the share of the variables that a row has, or {@link #DIFFERENCES}. */
  static RandomSystem of(Random random, int variables, int constraints, String density) {
    Rational[] point = new Rational[variables];
    Arrays.setAll(point, unused -> Rational.of(random.nextInt(41) - 20));
    List<LinearForm> rows = new ArrayList<>();
    for (int i = 0; i < constraints; i++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, variables).boxed().toList());
      Collections.shuffle(order, random);
      LinearForm row = LinearForm.variable(order.get(0)).minus(LinearForm.variable(order.get(1)));
      if (!density.equals(DIFFERENCES)) {
        row = LinearForm.ZERO;
        for (int variable :
            order.subList(
                0, Math.max(2, (int) Math.round(Double.parseDouble(density) * variables)))) {
          row =
              row.plus(
                  Rational.of((1L + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1)),
                  LinearForm.variable(variable));
        }
      }
      rows.add(withValue(row, point, 2 + random.nextInt(20)));
    }
    return new RandomSystem(rows, point);
  }

  private static LinearForm withValue(LinearForm row, Rational[] point, int value) {
    return row.withConstant(
        row.constant().add(Rational.of(value)).subtract(row.valueAt(variable -> point[variable])));
  }

  /**
   * A system that this one entails: half as many rows, each a sum of two of these, or one loosened.
   */
  RandomSystem consequence(Random random, String density) {
    List<LinearForm> sums = new ArrayList<>();
    while (sums.size() < Math.max(1, rows.size() / 2)) {
      LinearForm first = rows.get(random.nextInt(rows.size()));
      LinearForm sum = first.plus(rows.get(random.nextInt(rows.size())));
      boolean isDifference =
          sum.size() == 2
              && sum.coefficientAt(0).abs().equals(Rational.ONE)
              && sum.coefficientAt(0).add(sum.coefficientAt(1)).isZero();
      LinearForm row =
          !sum.isConstant() && (isDifference || !density.equals(DIFFERENCES)) ? sum : first;
      sums.add(row.plus(LinearForm.constant(Rational.of(3))));
    }
    return new RandomSystem(sums, point);
  }

  /** The same rows, with one moved to just leave out the point. Others may still have room. */
  RandomSystem withoutPoint(Random random) {
    List<LinearForm> moved = new ArrayList<>(rows);
    int chosen = random.nextInt(moved.size());
    moved.set(chosen, withValue(moved.get(chosen), point, -1));
    // A step of 2 along one of that row's variables gets back inside it; the rest must allow that.
    LinearForm cut = moved.get(chosen);
    Rational[] inside = point.clone();
    inside[cut.variableAt(0)] =
        inside[cut.variableAt(0)].add(Rational.of(2L * cut.coefficientAt(0).signum()));
    moved.replaceAll(
        row ->
            row.valueAt(variable -> inside[variable]).signum() > 0
                ? row
                : withValue(row, inside, 1));
    return new RandomSystem(moved, inside);
  }

  List<Struct> goals() {
    return rows.stream().map(row -> new LinearConstraint(row, Relation.AT_LEAST).toTerm()).toList();
  }
}
