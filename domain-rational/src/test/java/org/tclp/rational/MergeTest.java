package org.tclp.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/** Merging, against the plain elimination of {@link Oracle}. */
class MergeTest {
  private final Solver<Object> solver = Driver.solver("auto");

  private Optional<Object> merge(
      int slots, List<LinearConstraint> one, List<LinearConstraint> other) {
    Term[] terms = Slot.first(slots);
    return solver.merge(
        Driver.stored(solver, slots, one), terms, Driver.stored(solver, slots, other), terms);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | a > 1, a < 4          | a = 4           | a > 1, a =< 4
          1 | a > 5, a < 6          | a > 6, a < 7    |
          1 | a = 1                 | a = 2           |
          1 | a > 0, a < 4, a != 2  | a = 2           | a > 0, a < 4
          1 | a > 0, a < 4, a != 2  | a > 2, a < 5    | a > 0, a < 5, a \\= 2
          2 | a > 0, b >= 0         | a >= 0, b > 0   | a >= 0, b >= 0, a + b > 0
          2 | a >= 0, b >= 0, b < 1 | a >= 0, b >= 0, a < 1 |
          2 | a > 0, b > 0          | a = 0, b = 0    |
          2 | a = b, a > 0          | a = 0, b = 0    | a >= 0, b = a
          """)
  void examples(int slots, String first, String second, String union) {
    Optional<Object> merged = merge(slots, Formulas.parse(first), Formulas.parse(second));
    assertThat(merged.map(found -> Driver.show(solver, found, slots)).orElse(null))
        .isEqualTo(union);
  }

  @Test
  void aSlotOfWhichNothingIsSaidMustBeSoInBoth() {
    Object positive = Driver.stored(solver, 1, Formulas.parse("a > 0"));
    Term[] two = Slot.first(2);
    Term[] withZero = {Rational.ZERO, Slot.of(0)};
    Object free = solver.unconstrained();
    assertThat(solver.merge(positive, two, free, withZero).map(c -> Driver.show(solver, c, 2)))
        .hasValue("a >= 0");
    assertThat(solver.merge(positive, two, free, new Term[] {Rational.ZERO, Rational.ONE}))
        .isEmpty();
    assertThat(solver.merge(positive, two, free, new Term[] {Rational.ZERO, Atom.NIL})).isEmpty();
    Term[] twice = {Slot.of(0), Slot.of(1), Slot.of(1)};
    assertThat(solver.merge(positive, twice, positive, Slot.first(3))).isEmpty();
  }

  @Test
  void theHalvesOfAConvexSetMergeAndNoMergeAddsAPoint() {
    Random random = new Random(1);
    int merges = 0;
    for (int round = 0; round < 1500; round++) {
      List<LinearConstraint> whole = Formulas.random(random, 3, 1 + random.nextInt(3));
      List<LinearConstraint> sides = Formulas.random(random, 3, 2);
      boolean halves = random.nextBoolean();
      List<LinearConstraint> one = Formulas.and(whole, sides.get(0));
      List<LinearConstraint> other =
          Formulas.and(whole, halves ? sides.get(0).negation() : sides.get(1));
      if (!Oracle.satisfiable(one) || !Oracle.satisfiable(other)) {
        continue;
      }
      Optional<Object> merged = merge(3, one, other);
      if (halves && whole.stream().noneMatch(part -> part.relation() == Relation.NOT_EQUAL)) {
        assertThat(merged).as("%s and %s", one, other).isPresent();
      }
      if (merged.isPresent()) {
        merges++;
        List<LinearConstraint> union = Driver.read(solver, merged.get(), 3);
        assertThat(Oracle.entails(one, union) && Oracle.entails(other, union)).isTrue();
        for (LinearConstraint part : one) {
          assertThat(Oracle.entails(Formulas.and(union, part.negation()), other)).isTrue();
        }
      }
    }
    assertThat(merges).isGreaterThan(300);
  }
}
