package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.ProgramException;

/**
 * Cuts, conditions, catches and early completion, where they meet tables that are still running.
 */
class ControlInLoopsTest {
  private static final String RING = "e(a, b). e(b, c). e(c, a). e(c, d).\n";
  private static final String NUMBERS = ":- table nat/1. nat(0). nat(N) :- nat(M), N is M + 1.\n";

  private static List<String> answers(String program, String goal, boolean asFound) {
    try (Engine engine = Engine.builder().build()) {
      engine.load("test.pl", program);
      Query query = engine.query(goal).timeLimit(Duration.ofSeconds(20));
      return (asFound ? query.asFound() : query).stream().map(Answer::toString).toList();
    }
  }

  private static List<String> answers(String program, String goal) {
    List<String> complete = answers(program, goal, false);
    assertThat(answers(program, goal, true)).hasSameElementsAs(complete);
    return complete;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(X, Y) :- e(X, Y), !. p(X, Y) :- e(X, Z), p(Z, Y), !.",
        "p(X, Y) :- e(X, Z), p(Z, Y), !. p(X, Y) :- e(X, Y).",
        "p(X, Y) :- ( e(X, Z), p(Z, Y), ! ; e(X, Y) ).",
        "p(X, Y) :- e(X, Z), ( Z = Y ; once(p(Z, Y)), atom(Y) ).",
        "p(X, Y) :- once(( e(X, Z), p(Z, Y) ; e(X, Y) )).",
        "p(X, Y) :- ( e(X, Z), p(Z, Y) -> true ; e(X, Y) ).",
        "p(X, Y) :- e(X, Z), ( Z = Y ; ( p(Z, Y) -> atom(Y) ), true ).",
        "p(X, Y) :- e(X, Y). p(X, Y) :- e(X, Z), via(Z, Y). via(Z, Y) :- p(Z, Y), !, atom(Y).",
        "p(X, Y) :- e(X, Z), catch(once(p(Z, Y)), _, fail), !. p(X, Y) :- e(X, Y).",
        "p(X, Y) :- e(X, Z), catch(p(Z, Y), _, fail). p(X, Y) :- e(X, Y)."
      })
  void pruningFurtherProofsGivesTheClosureOfRandomGraphs(String clauses) {
    Random random = new Random(clauses.hashCode());
    for (int trial = 0; trial < 8; trial++) {
      StringBuilder facts = new StringBuilder("node(N) :- member(N, [n0, n1, n2, n3, n4, n5]).\n");
      for (int edge = 0; edge < 8; edge++) {
        facts.append("e(n%d, n%d). ".formatted(random.nextInt(6), random.nextInt(6)));
      }
      assertThat(answers(":- table p/2. " + clauses + " " + facts, "node(X), node(Y), p(X, Y)"))
          .containsExactlyInAnyOrderElementsOf(
              answers(":- table p/2. p(X, Y) :- e(X, Y) ; p(X, Z), e(Z, Y). " + facts, "p(X, Y)"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(X) :- e(X, Y), p(Y), !, fail. p(_).",
        "p(X) :- e(X, Y), ( p(Y) -> X = a ; true ).",
        "p(X) :- e(X, Y), p(Y), !, Y = d.",
        "p(X) :- e(X, Y), catch(\\+ p(Y), _, fail).",
        "p(X) :- e(X, Y), q(Y, _). q(Y, one) :- p(Y), !. q(_, two).",
        "p(X) :- e(X, Y), write(Y), p(Y), !."
      })
  void pruningThatMattersIsALoopThatNoCatchHides(String clauses) {
    assertThatThrownBy(() -> answers(":- table p/1. " + RING + clauses, "catch(p(a), _, true)"))
        .hasMessageContaining("a loop through negation");
  }

  @Test
  void aResumedBranchRecoversWithTheBindingsOfItsCatchUndone() {
    String program =
        """
        :- table p/1.
        p(1).
        p(X) :- catch(catch(( Y = in, p(N), step(N, X) ), small(M), X = inner(M, Y)), big, X = outer), Y = out.
        p(N) :- p(M), integer(M), M < 3, N is M + 1.
        step(1, _) :- throw(small(1)).
        step(3, _) :- throw(big).
        """;
    assertThat(answers(program, "p(X)"))
        .containsExactlyInAnyOrder("X = 1", "X = 2", "X = 3", "X = inner(1, out)", "X = outer");
  }

  @Test
  void aCatchIsOverOnceItsResumedGoalHasSucceeded() {
    assertThatThrownBy(
            () -> answers(":- table p/1. p(1). p(2) :- catch(p(_), _, fail), throw(late).", "p(X)"))
        .hasMessageContaining("late");
  }

  @Test
  void anExceptionFromAResumedTableReachesTheCatchOfItsCallerAndDropsThatTable() {
    String program =
        """
        :- table a/1, b/1, c/1.
        a(0).
        a(X) :- catch(b(X), stop(N), X = caught(N)).
        b(X) :- c(X).
        c(X) :- a(N), integer(N), ( N < 2 -> X is N + 1 ; throw(stop(N)) ).
        """;
    assertThat(answers(program, "a(X)"))
        .containsExactlyInAnyOrder("X = 0", "X = 1", "X = 2", "X = caught(2)");
    assertThatThrownBy(() -> answers(program, "a(0), findall(X, a(X), _), b(_)"))
        .hasMessageContaining("stop(2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"findall(A, A #= B * B, _)", "X is 7 ** (10 ** 10)", "thread_join(_, _)"})
  void whatTheEngineCannotDoIsNotCaught(String goal) {
    assertThatThrownBy(() -> answers("", "catch((" + goal + "), _, fail)"))
        .isInstanceOfSatisfying(
            ProgramException.class, error -> assertThat(error.isCatchable()).isFalse());
  }

  @Test
  void aProgramCatchesItsOwnResourceError() {
    assertThat(answers("", "catch(throw(error(resource_error(x), _)), error(E, _), true)"))
        .containsExactly("E = resource_error(x)");
  }

  @Test
  void aGroundCallStopsAtItsFirstProof() {
    assertThat(
            answers(
                ":- table p/1. p(5). p(N) :- M is N + 1, p(M). p(N) :- between(1, inf, _), N < 0.",
                "p(2)"))
        .containsExactly("true");
    assertThat(
            answers(":- table p/0. p. p :- aggregate_all(count, p, 2), maplist(atom, [a]).", "p"))
        .containsExactly("true");
    assertThat(answers(NUMBERS + ":- table big/0. big :- nat(N), N > 5.", "big", true))
        .containsExactly("true");
  }

  @Test
  void aGroundCallRunsTheClausesThatHaveEffects() {
    assertThat(
            answers(
                ":- dynamic ran/1. :- table p/0. p. p :- maplist(note, [yes]). note(X) :- assertz(ran(X)).",
                "p, ran(X)",
                false))
        .containsExactly("X = yes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "partition(step, [a], _, _)",
        "partition(step, [a], _, _, _)",
        "convlist(step, [a], _)",
        "predsort(step, [a, b], _)",
        "call_nth(step(a), _)",
        "call_cleanup(true, step(a))",
        "setof(X, Y^step(X, Y), _)",
        "phrase(step, [], _)"
      })
  void aLibraryPredicateHasTheEffectsOfTheGoalsThatItCalls(String goal) {
    String program =
        ":- table p/0. p. p :- %s, throw(ran). step(_) :- %2$s. step(_, <) :- %2$s."
            + " step(<, _, _) :- %2$s.";
    String query = "catch(p, ran, Second = ran)";
    assertThat(answers(program.formatted(goal, "true"), query, false)).containsExactly("true");
    assertThat(answers(program.formatted(goal, "nb_setval(k, 1)"), query, false))
        .containsExactly("Second = ran");
  }

  @Test
  void timingAGoalIsAnEffect() {
    assertThat(answers(":- table p/0. p. p :- throw(ran), time(true).", "catch(p, E, true)", false))
        .containsExactly("E = ran");
  }

  @Test
  void theQueryTakesTheFirstAnswersOfAnEndlessTable() {
    Map<String, List<String>> expected =
        Map.of(
            "nat(X), X > 2, !", List.of("X = 3"),
            "once(nat(X)), once(( nat(Y), Y > X ))", List.of("X = 0, Y = 1"),
            "limit(2, nat(X)), limit(2, nat(Y))",
                List.of("X = 0, Y = 0", "X = 0, Y = 1", "X = 1, Y = 0", "X = 1, Y = 1"),
            "findall(_N, limit(3, nat(_N)), L)", List.of("L = [0, 1, 2]"),
            "( nat(X), X > 1 -> Y = yes ; Y = no )", List.of("X = 2, Y = yes"),
            "catch(( nat(_N), _N > 3, throw(at(_N)) ), at(X), true)", List.of("X = 4"),
            "member(X, [1, 2]), once(( nat(Y), Y > X ))", List.of("X = 1, Y = 2", "X = 2, Y = 3"));
    expected.forEach(
        (goal, answers) -> assertThat(answers(NUMBERS, goal, true)).as(goal).isEqualTo(answers));
  }

  @Test
  void aTableThatWasCutShortIsNotTakenForComplete() {
    String program = ":- table r/1. r(a). r(Y) :- r(X), e(X, Y). " + RING;
    assertThat(answers(program, "limit(2, r(X)), r(Y)")).hasSize(8);
  }

  @Test
  void floatsAndExactNumbersShareNoTable() {
    String program =
        ":- table same/2, third/2. same(X, X). third(X, Y) :- member(X, [1, 2]), Y is X / 4.";
    assertThat(answers(program, "same(f(2.0), _), same(f(2), f(X)), same(f(2.0), f(Y))"))
        .containsExactly("X = 2, Y = 2.0");
    assertThat(answers(program, "once(third(_, _)), third(1.0, _Y), float(_Y)"))
        .containsExactly("true");
  }
}
