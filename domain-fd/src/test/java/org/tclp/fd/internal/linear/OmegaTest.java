package org.tclp.fd.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Store;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.fd.internal.number.IntSet;

/** The test agrees with brute force on systems with steep coefficients, where shadows mislead. */
class OmegaTest {
  private static final int REACH = 4;

  @Test
  void decisionsAndRangesAgreeWithBruteForce() {
    Random random = new Random(1);
    int solvable = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<LinearConstraint> rows =
          Stream.generate(() -> row(random)).limit(random.nextInt(2, 6)).toList();
      List<int[]> solutions = new ArrayList<>();
      int side = 2 * REACH + 1;
      for (int i = 0; i < side * side * side; i++) {
        int[] point = {i % side - REACH, i / side % side - REACH, i / side / side - REACH};
        if (rows.stream().allMatch(row -> row.holdsAt(variable -> Rational.of(point[variable])))) {
          solutions.add(point);
        }
      }
      assertThat(Omega.decide(system(rows)))
          .as("%s", rows)
          .isEqualTo(
              solutions.isEmpty() ? Store.Decision.UNSATISFIABLE : Store.Decision.SATISFIABLE);
      IntSet range = Omega.range(system(rows), 0);
      assertThat(solutions).as("%s", rows).allMatch(point -> range.contains(point[0]));
      solvable += solutions.isEmpty() ? 0 : 1;
    }
    assertThat(solvable).isBetween(150, 450);
  }

  private static LinearConstraint row(Random random) {
    LinearForm form = LinearForm.constant(Rational.of(random.nextInt(-9, 20)));
    for (int variable = 0; variable < 3; variable++) {
      form = form.plus(Rational.of(random.nextInt(-7, 8)), LinearForm.variable(variable));
    }
    return new LinearConstraint(form, Relation.values()[random.nextInt(6)]);
  }

  private static IntegerSystem system(List<LinearConstraint> rows) {
    IntegerSystem system = new IntegerSystem(new Cancellation());
    rows.forEach(row -> system.add(row.form(), row.relation()));
    for (int variable = 0; variable < 3; variable++) {
      system.addHull(LinearForm.variable(variable), IntSet.range(-REACH, REACH));
    }
    return system;
  }
}
