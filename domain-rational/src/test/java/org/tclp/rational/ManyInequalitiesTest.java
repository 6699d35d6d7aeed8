package org.tclp.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Systems with far more inequalities than variables, most of which stay out of the tableau. */
class ManyInequalitiesTest {
  private static final List<Relation> BELOW = List.of(Relation.LESS, Relation.AT_MOST);

  private final Solver<Object> solver = Driver.solver("simplex");

  /** All hold at (1, 0, ...). Small coefficients make many of them meet in one corner. */
  private static List<LinearConstraint> system(Random random, int variables, int count) {
    boolean bounded = random.nextBoolean();
    List<LinearConstraint> system = new ArrayList<>();
    while (system.size() < count) {
      LinearForm form = form(random, variables);
      Rational first = form.coefficientOf(0);
      if (!form.isConstant() && (bounded || first.signum() < 0)) {
        Rational room =
            bounded
                ? Rational.of(3 + random.nextInt(9)).add(first)
                : Rational.of(random.nextInt(2));
        system.add(
            new LinearConstraint(form.withConstant(room.negate()), BELOW.get(random.nextInt(2))));
      }
    }
    return system;
  }

  private static LinearForm form(Random random, int variables) {
    LinearForm form = LinearForm.ZERO;
    for (int i = 0; i < variables; i++) {
      form =
          form.plus(
              Rational.of(random.nextInt(15) - 7, 1 + random.nextInt(2)), LinearForm.variable(i));
    }
    return form;
  }

  private List<LinearConstraint> projected(int variables, List<LinearConstraint> system) {
    return Driver.read(solver, Driver.stored(solver, variables, system), variables);
  }

  @Test
  void aProjectionKeepsJustTheInequalitiesThatMatter() {
    for (int seed = 0; seed < 40; seed++) {
      List<LinearConstraint> system = system(new Random(seed), 2, 45);
      List<LinearConstraint> kept = projected(2, system);
      assertThat(Oracle.entails(kept, system) && Oracle.entails(system, kept))
          .as("%s", system)
          .isTrue();
      for (LinearConstraint side : kept) {
        List<LinearConstraint> others = new ArrayList<>(kept);
        others.remove(side);
        assertThat(Oracle.entails(others, List.of(side))).as("%s in %s", side, system).isFalse();
      }
    }
  }

  @Test
  void rangesAreThoseOfTheWholeSystem() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      List<LinearConstraint> system = system(random, 2, 45);
      Driver driver = new Driver(solver, 2);
      assertThat(driver.post(system)).isTrue();
      LinearForm form = form(random, 2).plus(Rational.of(9), LinearForm.variable(seed % 2));
      Bounds range = driver.store.range(Terms.substitute(form.toTerm(), driver.variables));
      assertIsUpperEnd(system, form, range.upper(), range.upperAttained());
      Rational lower = range.lower();
      assertIsUpperEnd(
          system,
          form.times(Rational.MINUS_ONE),
          lower == null ? null : lower.negate(),
          range.lowerAttained());
    }
  }

  private static void assertIsUpperEnd(
      List<LinearConstraint> system, LinearForm form, @Nullable Rational end, boolean attained) {
    Rational near = end == null ? Rational.of(1_000_000) : end.subtract(Rational.of(1, 1_000_000));
    assertThat(allows(system, form, Relation.GREATER, near)).isTrue();
    if (end != null) {
      assertThat(allows(system, form, Relation.GREATER, end)).isFalse();
      assertThat(allows(system, form, Relation.EQUAL, end)).isEqualTo(attained);
    }
  }

  private static boolean allows(
      List<LinearConstraint> system, LinearForm form, Relation relation, Rational value) {
    return Oracle.satisfiable(
        Formulas.and(system, new LinearConstraint(form.withConstant(value.negate()), relation)));
  }

  /** With many idle variables, the same inequalities are few enough for the tableau. */
  @Test
  void inSpaceTheResultIsThatOfAFullTableau() {
    for (int seed = 0; seed < 10; seed++) {
      List<LinearConstraint> system = system(new Random(seed), 3, 41);
      assertThat(projected(3, system))
          .containsExactlyElementsOf(
              projected(12, system).stream().filter(side -> !side.form().isConstant()).toList());
    }
  }

  @Test
  void aRangeFollowsEachChangeAndItsUndoing() {
    Driver driver = new Driver(solver, 2);
    Term gap = Struct.of("-", driver.variables[0], driver.variables[1]);
    driver.post(Relation.AT_MOST.between(gap, Rational.of(5)));
    assertThat(driver.store.range(gap).upper()).isEqualTo(Rational.of(5));
    int mark = driver.bindings.mark();
    driver.post(Relation.AT_MOST.between(gap, Rational.of(3)));
    assertThat(driver.store.range(gap).upper()).isEqualTo(Rational.of(3));
    driver.bindings.undo(mark);
    assertThat(driver.store.range(gap).upper()).isEqualTo(Rational.of(5));
  }
}
