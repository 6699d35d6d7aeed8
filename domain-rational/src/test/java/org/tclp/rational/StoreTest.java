package org.tclp.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

class StoreTest {
  private final Cancellation cancellation = new Cancellation();
  private final Solver<Object> solver = Driver.solver("auto", cancellation);
  private final Driver driver = new Driver(solver, 8);
  private final Var a = driver.variables[0];
  private final Var b = driver.variables[1];
  private final Var c = driver.variables[2];

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a > 1, b = 2a, b <= 6                     | 2 | a > 1, a =< 3, b = 2a
          a = b + 1                                 | 1 | a = a
          a >= 1, a != 1                            | 1 | a > 1
          a >= 0, b >= 0, a + b != 0, a != -1       | 2 | a >= 0, b >= 0, a + b > 0
          a <= b, b <= a, a >= 0, b >= -1           | 2 | a >= 0, b = a
          a < c, c < b, a < b + 1                   | 2 | a < b
          0 <= b, b <= a, b != 5                    | 1 | a >= 0
          0 <= b, b <= a, b != 0                    | 1 | a > 0
          a <= c, c <= b, c != a                    | 2 | a < b
          a <= d, d <= b, d != c                    | 3 | a < b, c = c; a =< b, a \\= c
          """)
  void projectionsReadAsAPersonWouldWriteThem(String goals, int shown, String expected) {
    assertThat(driver.post(goals)).isTrue();
    assertThat(String.join("; ", driver.show(shown))).isEqualTo(expected);
  }

  @Test
  void inequalitiesCanForceValues() {
    assertThat(driver.post("a <= b, b <= c, c <= a, a + b + c = 1")).isTrue();
    assertThat(List.of(a.deref(), b.deref(), c.deref())).containsOnly(Rational.of(1, 3));
  }

  @Test
  void aTinyGapIsStillAGap() {
    assertThat(driver.post("a - b >= 1/10000000000000000000000, a - b <= 0")).isFalse();
  }

  @Test
  void goalsOnValuesLeaveOnlyTheirBindingOnTheTrail() {
    int before = driver.bindings.mark();
    assertThat(driver.post("2a = 6, a > 1, a != 4, b = a + 1")).isTrue();
    assertThat(b.deref()).isEqualTo(Rational.of(4));
    assertThat(driver.bindings.mark() - before).isEqualTo(2);
  }

  @Test
  void aValueThatDecidesItsWholeComponentLeavesOnlyBindings() {
    driver.post("a = b + 5, b > 0, a < 100");
    int before = driver.bindings.mark();
    assertThat(driver.unify(b, Rational.of(7))).isTrue();
    assertThat(a.deref()).isEqualTo(Rational.of(12));
    assertThat(driver.bindings.mark() - before).isEqualTo(2);
    driver.bindings.undo(before);
    assertThat(driver.unify(b, Rational.of(95))).isFalse();
  }

  @Test
  void anInfiniteFloatIsNoValue() {
    driver.post("a > 0");
    assertThat(driver.unify(a, new Real(Double.POSITIVE_INFINITY))).isFalse();
  }

  @Test
  void aProductWaitsUntilItIsLinear() {
    assertThat(driver.post(Relation.EQUAL.between(c, Struct.of("*", a, b)))).isTrue();
    assertThatThrownBy(() -> driver.show(3)).hasMessageContainingAll("not linear", "z3-real");
    int mark = driver.bindings.mark();
    assertThat(driver.post("a >= 3, a <= 3, c = 12")).isTrue();
    assertThat(b.deref()).isEqualTo(Rational.of(4));
    assertThat(driver.store.waiting()).isEmpty();
    driver.bindings.undo(mark);
    assertThat(driver.store.waiting()).hasSize(1);
  }

  @Test
  void aFactorThatEquationsMakeConstantWakesItsProduct() {
    driver.post(Relation.EQUAL.between(Rational.of(6), Struct.of("*", Struct.of("-", a, b), c)));
    assertThat(driver.post("a = d + 1, d = e + 1, e = b")).isTrue();
    assertThat(c.deref()).isEqualTo(Rational.of(3));
  }

  @Test
  void aSnapshotKeepsProductsOfHiddenVariables() {
    driver.post(Relation.EQUAL.between(a, Struct.of("*", c, c)));
    driver.post("c = b + 1, c > 0");
    Driver resumed = new Driver(solver, 2);
    assertThat(resumed.store.conjoin(driver.store.snapshot(List.of(a, b)), resumed.variables))
        .isTrue();
    assertThat(resumed.store.waiting()).hasSize(1);
    assertThat(resumed.unify(resumed.variables[1], Rational.of(2))).isTrue();
    assertThat(resumed.variables[0].deref()).isEqualTo(Rational.of(9));
  }

  @Test
  void anUnrelatedProductTravelsToAnotherStoreButIsNotDoubledInItsOwn() {
    driver.post(Relation.EQUAL.between(a, Struct.of("*", b, b)));
    driver.post("c > 0");
    Object copy = driver.store.snapshot(List.of(c));
    Driver resumed = new Driver(solver, 1);
    assertThat(resumed.store.conjoin(copy, resumed.variables)).isTrue();
    assertThat(resumed.store.waiting()).hasSize(1);
    assertThat(driver.store.conjoin(copy, new Term[] {driver.variables[3]})).isTrue();
    assertThat(driver.store.waiting()).hasSize(1);
    assertThat(
            driver.store.conjoin(
                driver.store.snapshot(List.of(a)), new Term[] {driver.variables[4]}))
        .isTrue();
    assertThat(driver.store.waiting()).hasSize(2);
  }

  @Test
  void aLongChainOfInequalitiesProjectsOntoItsEnds() {
    Term last = a;
    for (int i = 0; i < 20_000; i++) {
      Term next = driver.bindings.newVar();
      driver.post(Relation.AT_MOST.between(Struct.of("+", last, Rational.ONE), next));
      last = next;
    }
    driver.unify(last, b);
    assertThat(driver.store.project(List.of(a, (Var) b.deref())))
        .containsExactly(Driver.stored(solver, 2, Formulas.parse("b >= a + 20000")));
  }

  @Test
  void aLateErrorNamesThePlaceOfItsGoal() {
    Place place = new Place("late.pl", 3, 1, "");
    driver.store.post(Relation.EQUAL.between(a, Struct.of("/", Rational.ONE, b)), place);
    assertThatThrownBy(() -> driver.post("b = 0"))
        .isInstanceOfSatisfying(
            ProgramException.class, error -> assertThat(error.place()).isSameAs(place));
  }

  @Test
  void whatCanNeverBeLinearIsOutsideTheDomain() {
    Struct remainder = Relation.EQUAL.between(a, Struct.of("mod", b, Rational.of(2)));
    assertThatThrownBy(() -> driver.post(remainder)).isInstanceOf(OutsideDomainException.class);
    Domain domain = new RationalDomain();
    Term x = Slot.of(0);
    assertThat(domain.fit(Relation.LESS.between(x, Struct.of("mod", x, x))))
        .isEqualTo(Domain.Fit.OUTSIDE);
    assertThat(domain.fit(Relation.LESS.between(x, Struct.of("*", x, x))))
        .isEqualTo(Domain.Fit.NEEDS_BINDINGS);
    assertThat(domain.fit(Relation.LESS.between(x, Struct.of("+", x, x))))
        .isEqualTo(Domain.Fit.INSIDE);
  }

  /** Big coefficients put off the rewriting of definitions, which must not put off a value. */
  @Test
  void aLongChainOfFractionsIsSolvedExactly() {
    int months = 60;
    Driver loan = new Driver(solver, months + 3);
    Var payment = loan.variables[months + 1];
    Var twiceLast = loan.variables[months + 2];
    Rational rate = Rational.of(101, 100);
    for (int month = 0; month < months; month++) {
      Term grown = Struct.of("*", rate, loan.variables[month]);
      loan.post(Relation.EQUAL.between(loan.variables[month + 1], Struct.of("-", grown, payment)));
    }
    loan.post(
        Relation.EQUAL.between(twiceLast, Struct.of("*", Rational.of(2), loan.variables[months])));
    assertThat(loan.unify(loan.variables[months], Rational.of(5))).isTrue();
    assertThat(twiceLast.deref()).isEqualTo(Rational.of(10));
    assertThat(loan.unify(loan.variables[months - 1], Rational.of(100))).isTrue();
    Rational owed = Rational.of(5);
    for (int month = months - 1; month >= 0; month--) {
      owed = owed.add(Rational.of(96)).divide(rate);
      assertThat(loan.variables[month].deref()).isEqualTo(owed);
    }
  }

  @Test
  void projectionStopsWhenCancelled() {
    driver.post("a < c, c < b");
    cancellation.cancel(StoppedException.Reason.TIME);
    assertThatThrownBy(() -> driver.show(2)).isInstanceOf(StoppedException.class);
  }

  @Test
  void theDomainAnnouncesItself() {
    assertThat(ServiceLoader.load(Domain.class)).hasAtLeastOneElementOfType(RationalDomain.class);
  }
}
