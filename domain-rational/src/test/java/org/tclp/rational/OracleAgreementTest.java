package org.tclp.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Seeded random systems, decided by the solver and by the {@link Oracle}. */
class OracleAgreementTest {
  private static final int TRIALS = Integer.getInteger("tclp.trials", 300);
  private static final int VARIABLES = 4;
  private final Solver<Object> solver = Driver.solver("auto");
  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  @Test
  void satisfiabilityAndForcedValuesSurviveBindingsAndBacktracking() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Driver driver = new Driver(solver, VARIABLES);
      Deque<Integer> marks = new ArrayDeque<>();
      Deque<List<LinearConstraint>> history = new ArrayDeque<>();
      List<LinearConstraint> known = List.of();
      for (int step = 0; step < 14; step++) {
        marks.push(driver.bindings.mark());
        history.push(known);
        known = new ArrayList<>(known);
        boolean accepted =
            random.nextInt(4) == 0 ? bindSome(driver, known) : postOne(driver, known);
        assertThat(accepted).as("%s", known).isEqualTo(Oracle.satisfiable(known));
        if (accepted) {
          checkForcedValues(driver, known);
        }
        for (boolean back = !accepted || known.size() > 7;
            back;
            back = !marks.isEmpty() && random.nextBoolean()) {
          driver.bindings.undo(marks.pop());
          known = history.pop();
        }
      }
    }
  }

  private boolean postOne(Driver driver, List<LinearConstraint> known) {
    List<LinearConstraint> one = Formulas.random(random, VARIABLES, 1);
    known.addAll(one);
    return driver.post(one);
  }

  private boolean bindSome(Driver driver, List<LinearConstraint> known) {
    List<Term> left = new ArrayList<>();
    List<Term> right = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      LinearForm variable = LinearForm.variable(random.nextInt(VARIABLES));
      LinearForm value =
          random.nextBoolean()
              ? LinearForm.variable(random.nextInt(VARIABLES))
              : LinearForm.constant(Rational.of(random.nextInt(3) - 1));
      known.add(new LinearConstraint(variable.minus(value), Relation.EQUAL));
      left.add(Terms.substitute(variable.toTerm(), driver.variables));
      right.add(Terms.substitute(value.toTerm(), driver.variables));
    }
    return driver.unify(Terms.list(left), Terms.list(right));
  }

  private static void checkForcedValues(Driver driver, List<LinearConstraint> known) {
    for (int i = 0; i < VARIABLES; i++) {
      LinearForm variable = LinearForm.variable(i);
      Bounds bounds = driver.store.range(driver.variables[i]);
      checkEnd(known, variable, bounds.lower(), bounds.lowerAttained(), Relation.LESS);
      checkEnd(known, variable, bounds.upper(), bounds.upperAttained(), Relation.GREATER);
      boolean forced = bounds.lower() != null && bounds.lower().equals(bounds.upper());
      assertThat(driver.variables[i].deref() instanceof Num).as("%s", known).isEqualTo(forced);
    }
  }

  private static void checkEnd(
      List<LinearConstraint> known,
      LinearForm variable,
      Rational end,
      boolean attained,
      Relation beyond) {
    Rational outwards = Rational.of(beyond == Relation.LESS ? -1 : 1);
    Rational inside =
        end == null
            ? outwards.multiply(Rational.of(9999))
            : end.subtract(outwards.divide(Rational.of(9999)));
    assertThat(reaches(known, variable, beyond, inside)).as("%s", known).isTrue();
    if (end != null) {
      assertThat(reaches(known, variable, beyond, end)).as("%s", known).isFalse();
      assertThat(reaches(known, variable, Relation.EQUAL, end)).as("%s", known).isEqualTo(attained);
    }
  }

  private static boolean reaches(
      List<LinearConstraint> known, LinearForm variable, Relation relation, Rational value) {
    return Oracle.satisfiable(
        Formulas.and(known, new LinearConstraint(variable.withConstant(value.negate()), relation)));
  }

  @Test
  void projectionsHaveExactlyThePointsThatExtendToSolutions() {
    int split = 0;
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      List<LinearConstraint> system = satisfiable(3 + random.nextInt(4));
      Driver driver = new Driver(solver, VARIABLES);
      driver.post(system);
      if (driver.free(2).size() < 2) {
        continue;
      }
      List<List<LinearConstraint>> pieces =
          driver.store.project(driver.free(2)).stream()
              .map(piece -> Driver.read(solver, piece, 2))
              .toList();
      List<LinearConstraint> inner =
          Driver.read(solver, driver.store.underApproximate(driver.free(2)), 2);
      split += pieces.size() > 1 ? 1 : 0;
      assertThat(Oracle.satisfiable(inner)).as("%s", system).isTrue();
      for (int cell = 0; cell < 49; cell++) {
        Rational[] point = {Rational.of(cell / 7 - 3, 2), Rational.of(cell % 7 - 3, 2)};
        List<LinearConstraint> there =
            Formulas.parse("2a = " + (cell / 7 - 3) + ", 2b = " + (cell % 7 - 3));
        there.addAll(system);
        boolean expected = Oracle.satisfiable(there);
        assertThat(pieces.stream().anyMatch(piece -> holds(piece, point)))
            .as("%s", there)
            .isEqualTo(expected);
        assertThat(expected || !holds(inner, point)).as("%s", there).isTrue();
      }
    }
    assertThat(split).isPositive();
  }

  /** Bounds, and constraints that are mostly on one sum, as interval arithmetic can project. */
  @Test
  void theProjectionOntoOneVariableIsItsRange() {
    int bounded = 0;
    for (int trial = 0; trial < 5 * TRIALS; trial++) {
      LinearForm sum = Formulas.form(random, VARIABLES, 2 + random.nextInt(2), 2);
      List<LinearConstraint> system = new ArrayList<>();
      for (LinearConstraint shape : Formulas.random(random, VARIABLES, 3 + random.nextInt(6))) {
        LinearForm form =
            switch (random.nextInt(12)) {
              case 0 -> shape.form();
              case 1, 2, 3, 4 -> sum.times(Rational.of(random.nextBoolean() ? 1 : -2));
              default -> LinearForm.variable(random.nextInt(VARIABLES));
            };
        if (shape.relation() != Relation.NOT_EQUAL) {
          Rational constant = Rational.of(random.nextInt(9) - 4);
          system.add(new LinearConstraint(form.withConstant(constant), shape.relation()));
        }
      }
      Driver driver = new Driver(solver, VARIABLES);
      if (!driver.post(system) || driver.free(1).isEmpty()) {
        continue;
      }
      Object projected = driver.store.project(driver.free(1)).get(0);
      Bounds bounds = solver.bounds(projected, 0);
      LinearForm first = LinearForm.variable(0);
      checkEnd(system, first, bounds.lower(), bounds.lowerAttained(), Relation.LESS);
      checkEnd(system, first, bounds.upper(), bounds.upperAttained(), Relation.GREATER);
      bounded += bounds.lower() != null || bounds.upper() != null ? 1 : 0;
    }
    assertThat(bounded).isGreaterThan(TRIALS);
  }

  private static boolean holds(List<LinearConstraint> constraints, Rational[] point) {
    return constraints.stream()
        .allMatch(constraint -> constraint.holdsAt(variable -> point[variable]));
  }

  @Test
  void entailmentIsThatOfTheOracle() {
    int entailed = 0;
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      List<LinearConstraint> specific = satisfiable(6);
      List<LinearConstraint> general = satisfiable(1 + trial % 2);
      boolean verdict = solver.entails(stored(specific), stored(general), Slot.first(VARIABLES));
      assertThat(verdict)
          .as("%s, %s", specific, general)
          .isEqualTo(Oracle.entails(specific, general));
      entailed += verdict ? 1 : 0;
    }
    assertThat(entailed).isGreaterThan(TRIALS / 10);
  }

  @Test
  void equivalentClosedSystemsAreEqual() {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<LinearConstraint> system = satisfiable(5);
      system.removeIf(constraint -> !constraint.relation().holds(0));
      List<LinearConstraint> padded = new ArrayList<>(system);
      Formulas.random(random, VARIABLES, 10).stream()
          .filter(constraint -> Oracle.entails(system, List.of(constraint)))
          .forEach(padded::add);
      Collections.shuffle(padded, random);
      assertThat(stored(padded)).isEqualTo(stored(system)).hasSameHashCodeAs(stored(system));
    }
  }

  /**
   * The closed hull is the projection of {@code x = y + z}, for y in s * P and z in (1 - s) * Q.
   */
  @Test
  void joinIsTheProjectionOfTheConvexCombinations() {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<LinearConstraint> first = satisfiable(5);
      List<LinearConstraint> second = satisfiable(5);
      first.removeIf(constraint -> !constraint.relation().holds(0));
      second.removeIf(constraint -> !constraint.relation().holds(0));
      LinearForm share = LinearForm.variable(8);
      List<LinearConstraint> lifted = Formulas.parse("i >= 0, i <= 1");
      for (LinearConstraint constraint : first) {
        lifted.add(scaled(constraint, v -> LinearForm.variable(v + 4), share));
      }
      LinearForm remainder = LinearForm.constant(Rational.ONE).minus(share);
      for (LinearConstraint constraint : second) {
        lifted.add(
            scaled(
                constraint,
                v -> LinearForm.variable(v).minus(LinearForm.variable(v + 4)),
                remainder));
      }
      assertThat(solver.join(stored(first), stored(second)))
          .isEqualTo(solver.restate(Driver.stored(solver, 9, lifted), Slot.first(VARIABLES)));
    }
  }

  private static LinearConstraint scaled(
      LinearConstraint constraint, IntFunction<LinearForm> variables, LinearForm share) {
    LinearForm form = constraint.form();
    return new LinearConstraint(
        form.withConstant(Rational.ZERO).substitute(variables).plus(form.constant(), share),
        constraint.relation());
  }

  private Object stored(List<LinearConstraint> constraints) {
    return Driver.stored(solver, VARIABLES, constraints);
  }

  private List<LinearConstraint> satisfiable(int count) {
    return Stream.generate(() -> Formulas.random(random, VARIABLES, count))
        .filter(Oracle::satisfiable)
        .findFirst()
        .orElseThrow();
  }
}
