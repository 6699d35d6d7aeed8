package org.tclp.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/**
 * Chains with an unknown and bounds at each step, whose ranges interval arithmetic gives exactly.
 */
class RecurrenceTest {
  private static final int STEPS = 40;

  private record Span(Rational low, Rational high) {
    static Span of(int low, int width) {
      return new Span(Rational.of(low), Rational.of(low + width));
    }

    Span after(Rational growth, Span payment) {
      return new Span(
          low.multiply(growth).subtract(payment.high), high.multiply(growth).subtract(payment.low));
    }

    Span within(Span other) {
      return new Span(
          Collections.max(List.of(low, other.low)), Collections.min(List.of(high, other.high)));
    }

    boolean imposeOn(Term variable, Driver driver) {
      return driver.post(Relation.AT_LEAST.between(variable, low))
          && driver.post(Relation.AT_MOST.between(variable, high));
    }
  }

  @Test
  void theLastBalanceHasTheRangeOfTheRecurrence() {
    int finished = 0;
    for (int seed = 0; seed < 40; seed++) {
      finished += isFeasible(new Random(seed)) ? 1 : 0;
    }
    assertThat(finished).isBetween(5, 35);
  }

  private static boolean isFeasible(Random random) {
    Driver driver = new Driver(Driver.solver("auto"), 0);
    Var balance = driver.bindings.newVar();
    Span expected = Span.of(0, 30);
    expected.imposeOn(balance, driver);
    for (int step = 0; step < STEPS; step++) {
      Rational growth = Rational.of(9 + random.nextInt(3), 10);
      Span paid = Span.of(random.nextInt(7) - 4, 1 + random.nextInt(3));
      Span allowed = Span.of(random.nextInt(10), 8 + random.nextInt(20));
      Var payment = driver.bindings.newVar();
      Var next = driver.bindings.newVar();
      paid.imposeOn(payment, driver);
      driver.post(
          Relation.EQUAL.between(next, Struct.of("-", Struct.of("*", growth, balance), payment)));
      expected = expected.after(growth, paid).within(allowed);
      boolean feasible = expected.low.compareTo(expected.high) <= 0;
      assertThat(allowed.imposeOn(next, driver)).isEqualTo(feasible);
      if (!feasible) {
        return false;
      }
      balance = next;
    }
    assertThat(driver.store.range(balance))
        .isEqualTo(new Bounds(expected.low, true, expected.high, true));
    return true;
  }
}
