package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums and waiting goals in tables, against plain resolution or plain tests on random graphs. */
class RandomGraphsTest {
  private static String edges(Random random, boolean acyclic) {
    StringBuilder facts = new StringBuilder();
    for (int edge = 0; edge < 14; edge++) {
      int from = random.nextInt(6);
      facts.append(
          "e(%d, %d). "
              .formatted(from, acyclic ? from + 1 + random.nextInt(6 - from) : random.nextInt(7)));
    }
    return facts.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"order(auto)", "order(newest)", "order(best)", "variant"})
  void aSumCountsEachPathOnce(String option) {
    Random random = new Random(option.hashCode());
    for (int trial = 0; trial < 10; trial++) {
      String program =
          edges(random, true)
              + """
          :- table paths(_, _, sum) as %s.
          paths(X, X, 1).
          paths(X, Y, N) :- e(X, Z), paths(Z, Y, N).
          path(X, X).
          path(X, Y) :- e(X, Z), path(Z, Y).
          """
                  .formatted(option);
      try (Engine engine = Goals.engine(program)) {
        for (String ends :
            List.of("X = 0, Y = 6", "between(0, 6, X)", "between(0, 6, X), between(0, 6, Y)")) {
          assertThat(Goals.answers(engine, ends + ", paths(X, Y, N)"))
              .as(program)
              .containsExactlyInAnyOrderElementsOf(
                  Goals.answers(engine, ends + ", aggregate(count, path(X, Y), N)"));
        }
      }
    }
  }

  /** Each body is given as it waits, and then with its test where the variable is bound. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      freeze(Z, Z mod 3 > 0), r(X, Z), e(Z, Y) | r(X, Z), Z mod 3 > 0, e(Z, Y)
      freeze(Z, e(Z, Y)), r(X, Z) | r(X, Z), e(Z, Y)
      when(ground(Z-Y), Z < Y), r(X, Z), r(Z, Y) | r(X, Z), r(Z, Y), Z < Y
      W #= Z + 1, freeze(W, e(W, Y)), r(X, Z) | r(X, Z), W is Z + 1, e(W, Y)
      odd(Z), r(X, Z), e(Z, Y) | r(X, Z), Z mod 2 =:= 1, e(Z, Y)
      """)
  void aGoalThatWaitsInALoopFiltersAsALaterTestDoes(String waiting, String later) {
    Random random = new Random(waiting.hashCode());
    for (int trial = 0; trial < 10; trial++) {
      String program =
          edges(random, false)
              + """
          :- table r/2, odd/1.
          odd(X) :- freeze(X, X mod 2 =:= 1).
          r(X, Y) :- e(X, Y).
          r(X, Y) :-\s""";
      String goal = "findall(_X-_Y, r(_X, _Y), _All), msort(_All, Pairs)";
      assertThat(Goals.solve(program + waiting + ".", goal))
          .as(program)
          .isEqualTo(Goals.solve(program + later + ".", goal));
    }
  }
}
