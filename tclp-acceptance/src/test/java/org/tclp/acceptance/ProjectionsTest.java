package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.acceptance.MixedProgram.Language;
import org.tclp.engine.Engine;

/**
 * Table 2: each tick is a property of random programs, and each cross has a program that shows it.
 */
class ProjectionsTest {
  private static final int ROUNDS = Integer.getInteger("tclp.rounds", 1);
  private static final List<String> PROJECTIONS = List.of("precise", "over", "under");

  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  private static Setup cell(String domain, String calls, String answers) {
    return new Setup(
        "domain=" + domain + " call-projection=" + calls + " answer-projection=" + answers);
  }

  @ParameterizedTest
  @CsvSource({
    "rational, HOLES, 5",
    "gaporder, GAPS, 5",
    "difference, DIFFERENCES, 5",
    "z3-int, HOLES, 2",
    "z3-real, HOLES, 2"
  })
  void ticksHold(String domain, Language language, int programs) {
    for (int i = 0; i < programs * ROUNDS; i++) {
      MixedProgram program = new MixedProgram(random, language);
      Set<String> exact =
          new Setup("evaluation=bottom-up domain=" + domain).points(program.text, program.query);
      for (String calls : PROJECTIONS) {
        for (String answers : List.of("precise", "over", "under", "widen")) {
          Setup settings = cell(domain, calls, answers);
          Set<String> points = settings.points(program.text, program.query);
          if (answers.equals("precise") || answers.equals("under")) {
            assertThat(points).as("sound: " + settings + "\n" + program).isSubsetOf(exact);
          }
          if (!calls.equals("under") && !answers.equals("under")) {
            assertThat(exact).as("complete: " + settings + "\n" + program).isSubsetOf(points);
          }
        }
      }
    }
  }

  /** {@code wide} is a constraint of which the domain's under-approximation keeps only a part. */
  @ParameterizedTest
  @CsvSource({
    "rational, X #< Y",
    "gaporder, X #< Y",
    "difference, X #< Y",
    "z3-int, X #\\= Y",
    "z3-real, X #\\= Y"
  })
  void crossesShowTheirLossAndAreLabelled(String domain, String wide) {
    String program =
        MixedProgram.SAMPLES
            + ":- table below/2, wide/2, pair/2.\n"
            + "below(X, Y) :- X #< Z, Z #< Y.\n"
            + "wide(X, Y) :- %s.\n".formatted(wide)
            + "pair(X, Y) :- sample(X), sample(Y).\n";
    List<String> goals = List.of("below(X, Y)", "wide(X, Y)", wide + ", pair(X, Y)");
    for (String calls : PROJECTIONS) {
      for (String answers : PROJECTIONS) {
        Setup settings = cell(domain, calls, answers);
        boolean gains = false;
        boolean loses = false;
        for (String goal : goals) {
          Set<String> exact = cell(domain, "precise", "precise").points(program, goal);
          Set<String> points = settings.points(program, goal);
          gains |= !exact.containsAll(points);
          loses |= !points.containsAll(exact);
        }
        try (Engine engine = settings.load(program)) {
          assertThat(List.of(gains, engine.mayBeUnsound()))
              .as(settings.words())
              .containsOnly(answers.equals("over"));
          assertThat(List.of(loses, engine.mayBeIncomplete()))
              .as(settings.words())
              .containsOnly(calls.equals("under") || answers.equals("under"));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rational", "gaporder", "difference", "z3-int", "z3-real"})
  void anUnderApproximatedCallFindsItsGeneratorAgain(String domain) {
    String program =
        """
        :- table loop/2.
        loop(_, _) :- A #>= 0, B #=< 9, A #< B, loop(A, B).
        loop(X, Y) :- loop(X, Y).
        loop(_, _).
        """;
    for (String calls : List.of("entailment", "equivalence")) {
      Setup settings = new Setup("call-projection=under domain=" + domain + " calls=" + calls);
      try (Engine engine = settings.load(program)) {
        assertThat(Setup.solve(engine, "X #>= 0, Y #=< 9, X #< Y, loop(X, Y)")).isNotEmpty();
        assertThat(engine.tables()).as(settings.words()).hasSize(1);
      }
    }
  }
}
