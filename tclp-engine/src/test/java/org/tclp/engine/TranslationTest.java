package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.StackWalker.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Indicator;
import org.tclp.engine.event.Stop;

/** Hot predicates become JVM classes, and nothing but their speed may show it. */
final class TranslationTest {
  private static final String HOT_CALLS = "tclp.hotCalls";
  private static final int NEVER = 0;
  private static final int PREDICATES = 8;

  private static <T> T with(int hotCalls, String program, Function<Engine, T> use) {
    String before = System.setProperty(HOT_CALLS, Integer.toString(hotCalls));
    try (Engine engine = Goals.engine(program)) {
      return use.apply(engine);
    } finally {
      if (before == null) {
        System.clearProperty(HOT_CALLS);
      } else {
        System.setProperty(HOT_CALLS, before);
      }
    }
  }

  /** For each goal its first answers, and the error after them with its place. */
  private static List<String> outcomes(int hotCalls, String program, List<String> goals) {
    return with(
        hotCalls, program, engine -> goals.stream().map(goal -> outcome(engine, goal)).toList());
  }

  private static String outcome(Engine engine, String goal) {
    StringJoiner outcome = new StringJoiner(" ; ");
    try (Query query = engine.query(goal)) {
      query.stream().limit(20).forEach(answer -> outcome.add(answer.toString()));
    } catch (ProgramException error) {
      outcome.add(
          error.getMessage() + " at " + error.place().line() + ":" + error.place().column());
    }
    return outcome.toString();
  }

  @Test
  void randomProgramsDoWhatTheInterpreterMakesThemDo() {
    int answered = 0;
    for (int seed = 0; seed < 90; seed++) {
      RandomProlog random = new RandomProlog(new Random(seed));
      String program = random.program(PREDICATES);
      List<String> goals = new ArrayList<>();
      for (int i = 0; i < 5 * PREDICATES; i++) {
        goals.add(
            i / PREDICATES == 2 ? "p" + i % PREDICATES + "(A, B, C)" : random.call(i % PREDICATES));
      }
      List<String> expected = outcomes(NEVER, program, goals);
      // The later ones change over in the middle of a search.
      assertThat(outcomes(1 + seed % 3 * 3, program, goals))
          .as("%s%s", program, goals)
          .isEqualTo(expected);
      answered += (int) expected.stream().filter(outcome -> outcome.contains(" ; ")).count();
    }
    assertThat(answered).isGreaterThan(300);
  }

  @Test
  void smallIntegersAgreeWithNumbersOfAnySize() {
    List<String> formulas = new ArrayList<>(List.of("-X", "+X", "abs(X)", "sign(X)", "\\X"));
    for (String function : "+ - * / // rem div mod min max << >> /\\ \\/ xor".split(" ", -1)) {
      formulas.add(function + "(X, Y)");
    }
    StringBuilder program =
        new StringBuilder(
            """
        edge(X) :- member(E, [0, 1, 2, 7, 62, 63, 64, 2^31, 2^32, 2^62, 2^63 - 1, 2^63]),
            ( X is E ; X is -E ).
        differs(N, X, Y) :- edge(X), edge(Y), formula(N, X, Y, F), \\+ ( memberchk(F, [_ << _, _ >> _]), abs(Y) > 64 ),
            catch(value(N, X, Y, A), error(A, _), true), catch(B is F, error(B, _), true), A \\== B.
        """);
    for (int i = 0; i < formulas.size(); i++) {
      program.append("formula(" + i + ", X, Y, " + formulas.get(i) + ").\n");
      program.append("value(" + i + ", X, Y, Z) :- Z is " + formulas.get(i) + ".\n");
    }
    assertThat(
            outcomes(
                1,
                program.toString(),
                List.of("differs(N, X, Y)", "value(7, 4294967296, 4294967296, Z)")))
        .containsExactly("", "Z = 18446744073709551616");
  }

  @Test
  void aClauseThatLoopsByFailureIsTranslatedWhileItRuns() {
    List<Boolean> translated = new ArrayList<>();
    with(
        10,
        "run :- between(1, 20, _), probe, fail.",
        engine -> {
          engine.define(
              "probe",
              0,
              arguments -> {
                translated.add(
                    StackWalker.getInstance(Option.SHOW_HIDDEN_FRAMES)
                        .walk(
                            frames ->
                                frames.anyMatch(frame -> frame.getClassName().contains("$run_0"))));
                return List.of(List.of());
              });
          return engine.query("run").count();
        });
    assertThat(translated).hasSize(20).startsWith(false).endsWith(true);
  }

  @Test
  void aChangeToTheProgramIsSeenAtOnce() {
    String program =
        """
        :- dynamic d/1.
        d(1). d(2).
        through(X) :- d(X).
        grow(X) :- d(X), Y is X + 2, assertz(d(Y)).
        next(X, Y) :- succ(X, Y).
        is_name(X) :- atom(X).
        """;
    List<String> goals =
        List.of(
            "through(X)",
            "through(X)",
            "grow(X)",
            "through(X)",
            "retract(d(1)), through(X)",
            "next(1, Y), next(Y, Z)",
            "assertz(succ(a, b)), next(X, Y)",
            "is_name(a), is_name(b)",
            "assertz(atom(7)), is_name(X)");
    assertThat(outcomes(1, program, goals))
        .containsExactly(
            "X = 1 ; X = 2",
            "X = 1 ; X = 2",
            "X = 1 ; X = 2",
            "X = 1 ; X = 2 ; X = 3 ; X = 4",
            "X = 2 ; X = 3 ; X = 4",
            "Y = 2, Z = 3",
            "X = a, Y = b",
            "true",
            "X = 7");
  }

  @Test
  void aPredicateThatIsTooLargeStaysWithTheInterpreter() {
    String wide =
        IntStream.range(0, 3000).mapToObj(i -> "f(X" + i + ")").collect(Collectors.joining(","));
    String many =
        IntStream.range(0, 65).mapToObj(i -> "many(" + i + ", _).\n").collect(Collectors.joining());
    String program =
        "wide(["
            + wide
            + "]).\n"
            + many
            + many.replace("many(64, _).\n", "").replace("many", "full");
    List<String> goals =
        List.of(
            "wide(_), wide(_L), length(_L, N)",
            "many(0, _), aggregate_all(count, many(_, _), N)",
            "full(0, _), aggregate_all(count, full(_, _), N)");
    assertThat(outcomes(1, program, goals)).containsExactly("N = 3000", "N = 65", "N = 64");
  }

  @Test
  void aLoopWithoutFramesIsStoppedAndNamed() {
    List<Stop.Recursion> recursions =
        with(
            1,
            "up(N) :- M is N + 1, up(M).",
            engine -> {
              Query query = engine.query("up(0)").timeLimit(Duration.ofMillis(200));
              assertThatThrownBy(query::next).isInstanceOf(StoppedException.class);
              return query.stoppedAt().orElseThrow().recursions();
            });
    assertThat(recursions)
        .extracting(Stop.Recursion::predicate)
        .containsExactly(Indicator.of("up", 1));
  }

  @Test
  void directCallsLeaveTheJavaStackBounded() {
    String program =
        """
        even(0, 0).
        even(N, S) :- N > 0, M is N - 1, odd(M, R), S is R + 1.
        odd(N, S) :- M is N - 1, even(M, S).
        """;
    assertThat(outcomes(1, program, List.of("even(400000, S)"))).containsExactly("S = 200000");
  }
}
