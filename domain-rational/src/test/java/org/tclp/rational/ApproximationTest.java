package org.tclp.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;

class ApproximationTest {
  private final Solver<Object> solver = Driver.solver("auto");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a >= 0, b >= 0, a + b <= 10 | a >= 0, a <= 10, b >= 0, b <= 10 | a >= 0, a <= 25/4, b >= 0, b <= 15/4
          a > 0, a < c, c < 4, b != 1 | a > 0, a < 4                     | a > 0, a < 4, b != 1
          a > 0, a < 1, b = 2a        | a > 0, a < 1, b > 0, b < 2       | a > 0, a < 1, b = 2a
          """)
  void boxesLieOutsideAndInside(String goals, String outer, String inner) {
    Driver driver = new Driver(solver, 3);
    driver.post(goals);
    assertThat(driver.store.overApproximate(driver.free(2))).isEqualTo(stored(2, outer));
    assertThat(driver.store.underApproximate(driver.free(2))).isEqualTo(stored(2, inner));
  }

  @Test
  void aBoxBehindACostlyHiddenVariableIsKeptWhole() {
    Driver driver = new Driver(solver, 3);
    driver.post("a >= 0, a <= 1, b >= 0, b <= 1, c >= a + b, c >= a - b, c >= 2b - a");
    driver.post("c <= a + b + 1, c <= 3a + 3b, c <= 5a + 2b");
    assertThat(driver.store.underApproximate(driver.free(2)))
        .isEqualTo(stored(2, "a >= 0, a <= 1, b >= 0, b <= 1"));
  }

  @Test
  void wideningFindsTheLengthsOfAppend() {
    Object base = stored(3, "a = 0, b >= 0, c = b");
    Object joined = solver.join(base, stored(3, "a = 1, b >= 0, c = b + 1"));
    assertThat(solver.widen(base, joined, List.of()))
        .isEqualTo(stored(3, "a >= 0, b >= 0, c = a + b"));
  }

  @Test
  void wideningKeepsAConstraintThatCouldReplaceAnOlderOne() {
    Object newer = stored(2, "b >= 0, b <= a, a + b <= 2");
    assertThat(solver.widen(stored(2, "a = 0, b = 0"), newer, List.of()))
        .isEqualTo(stored(2, "b >= 0, b <= a"));
  }

  @Test
  void aMovingBoundStopsAtTheNextThreshold() {
    List<Rational> thresholds = List.of(Rational.of(-5), Rational.of(10), Rational.of(100));
    assertThat(solver.widen(stored(1, "a >= 0, a <= 1"), stored(1, "a >= 0, a <= 2"), thresholds))
        .isEqualTo(stored(1, "a >= 0, a <= 10"));
  }

  @Test
  void aJoinKeepsTheStrictnessThatBothHave() {
    assertThat(solver.join(stored(1, "a > 0, a < 1"), stored(1, "a >= 2, a <= 3")))
        .isEqualTo(stored(1, "a > 0, a <= 3"));
  }

  @Test
  void theHullOfTwoCubesIsExactUntilItsVerticesAreTooMany() {
    Object small = solver.join(cube(6, 0), cube(6, 5));
    assertThat(solver.entails(small, stored(6, "a <= f + 1"), Slot.first(6))).isTrue();
    assertThat(solver.join(cube(14, 0), cube(14, 5))).isEqualTo(box(14, 0, 6));
  }

  private Object cube(int dimension, int corner) {
    return box(dimension, corner, corner + 1);
  }

  private Object box(int dimension, int low, int high) {
    return stored(
        dimension,
        IntStream.range('a', 'a' + dimension)
            .mapToObj(name -> "%c >= %d, %c <= %d".formatted(name, low, name, high))
            .collect(Collectors.joining(", ")));
  }

  private Object stored(int variables, String text) {
    return Driver.stored(solver, variables, Formulas.parse(text));
  }
}
