package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Statistics;
import org.tclp.engine.event.Table;

/** What bottom-up evaluation does with built-ins, limits and goals that have no meaning for it. */
class BottomUpTest {
  private static final Setup BOTTOM_UP = new Setup("evaluation=bottom-up");
  private static final String NAT = "nat(0). nat(X) :- nat(Y), X is Y + 1.";

  @ParameterizedTest
  @CsvSource(
      value = {
        "p(X) :- p(f(X)). p(f(a)). | p(a) | [true]",
        "p(X) :- X > 1, Y is X * 2, Y =\\= 6, q(X). q(1). q(2). q(3). | p(X) | [X = 2]",
        "p(X) :- between(1, 3, X), X >= 2, X =< 2, X =:= 2, X < 3. | p(X) | [X = 2]",
        "p(X) :- append(_, [X], [a, b]) ; member(X, [c]). | p(X) | [X = b, X = c]",
        "p(0). p(Y) :- p(X), step(X, Y). step(X, Y) :- X < 2, Y is X + 1. | p(X) | [X = 0, X = 1, X = 2]",
        "p(X) :- {X >= 1, X =< 1}, call(q, X). q(_). | p(X) | [X = 1]",
        "p(X) :- q(X), X #> 0. q(a). q(1). | p(X) | [X = 1]",
        "p(f(X, Y), Y, X). | p(f(1, 2), A, B) | [A = 2, B = 1]",
        "p(1). unused :- !. | p(X) | [X = 1]",
        ":- dynamic p/1. | p(X) | []",
        ":- table w/1. w(X) :- m(X, Y), tnot(w(Y)). m(a, b). m(b, a). m(c, d). | w(X) | [X = c, X = a, undefined, X = b, undefined]",
        "p(1) :- undefined. p(2) :- tnot(undefined). p(2). | p(X) | [X = 2, X = 1, undefined]",
        ":- table q/1. q(1). p(X) :- tnot(q(Y)), Y is X - 1, member(X, [2, 3]). | p(X) | [X = 3]",
        ":- table q/1. q(a). | tnot(q(X)) | [dif(X, a)]",
        ":- table q/1. q(X) :- X #>= 0, tnot(q(X)). q(X) :- X #> 4. | q(X) | [X #> 4, X #>= 0, X #=< 4, undefined]",
        ":- table q/1. q(3). n(0). n(Y) :- n(X), tnot(q(X)), Y is X + 1. | n(X), X > 1 | [X = 2, X = 3]",
        "e(1, 2). e(2, 1). | member(X, [1, 2, 3]), not_exists((e(X, Y), Y > X)) | [X = 2, X = 3]",
        "e(1). | not_exists(e(X)), X = 2 | []",
        ":- table p/0, q/0. p :- not_exists(tnot(p)). q :- not_exists(q). | p, q | [undefined]"
      },
      delimiter = '|')
  void answers(String program, String goal, String answers) {
    assertThat(BOTTOM_UP.answers(program, goal)).hasToString(answers);
  }

  @ParameterizedTest
  @CsvSource(
      value = {
        "p(1) :- !. | the cut",
        "p(X) :- \\+ X = 1. | \\+",
        "p(X) :- (X = 1 -> true ; true). | ->",
        "p(X) :- var(X). | var/1 has no bottom-up meaning",
        "p(X) :- memberchk(X, [1]). | memberchk/2 has no bottom-up meaning",
        "p(X) :- tnot(q(X)). q(1). | table that predicate",
        ":- table p/1. p(X) :- not_exists(q(X)). q(1). | give it a value first",
        "p(X) :- X. | a goal that is a variable",
        ":- table q(min). p(X) :- q(X). | the aggregate q/1",
        "p(X) :- q(X). | unknown predicate q/1",
        ":- table p/1. p(X) :- X > 1. | no values from its caller"
      },
      delimiter = '|')
  void refusalsNameTheGoalAndItsPlace(String program, String message) {
    assertThatThrownBy(() -> BOTTOM_UP.answers("\n" + program, "p(X)"))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            ProgramException.class, error -> assertThat(error.place().line()).isEqualTo(2));
  }

  @ParameterizedTest
  @CsvSource({"keep, 5 3 4", "discard, 5 3", "remove, 3 4", "both, 3"})
  void answerStrategies(String strategy, String bounds) {
    String program = ":- table p/1. p(X) :- X #> 5 ; X #> 3 ; X #> 4 ; 2 * X #> 8.";
    assertThat(new Setup("evaluation=bottom-up answers=" + strategy).answers(program, "p(X)"))
        .isEqualTo(Arrays.stream(bounds.split(" ")).map(bound -> "X #> " + bound).toList());
  }

  @Test
  void anEndlessFixpointGivesAnswersAsTheyAreFound() {
    try (Engine engine = BOTTOM_UP.load(NAT)) {
      assertThat(engine.query("nat(X), X > 4").asFound().stream().limit(2).map(Answer::toString))
          .containsExactly("X = 5", "X = 6");
    }
  }

  @Test
  void aNegationDoesNotHoldBackAnEndlessRelation() {
    try (Engine engine = BOTTOM_UP.load(NAT + " :- table small/1. small(X) :- X #< 5.")) {
      assertThat(engine.query("nat(X), tnot(small(X))").asFound().next())
          .get()
          .hasToString("X = 5");
    }
  }

  @Test
  void aStopLeavesTheAnswersSoFar() {
    List<Engine> engines = new ArrayList<>();
    Listener stopper =
        new Listener() {
          @Override
          public void answerSaved(Table table, int answer) {
            if (answer == 10) {
              engines.get(0).cancel();
            }
          }
        };
    try (Engine engine =
        Engine.builder().set("evaluation", "bottom-up").listener(stopper).build()) {
      engines.add(engine);
      engine.load("nat.pl", NAT);
      List<String> partial = new ArrayList<>();
      Query query = engine.query("nat(X)").partialAnswersOnStop();
      assertThatThrownBy(() -> query.forEach(answer -> partial.add(answer.toString())))
          .isInstanceOf(StoppedException.class);
      assertThat(partial).startsWith("X = 0", "X = 1").hasSizeLessThan(11);
    }
  }

  /** A chain of n nodes has n(n-1)/2 paths, and n(n-1)(n-2)/6 ways to join two of them. */
  @Test
  void noDerivationIsMadeTwice() {
    Statistics statistics = new Statistics();
    try (Engine engine =
        Engine.builder().set("evaluation", "bottom-up").listener(statistics).build()) {
      engine.load(
          "path.pl", "p(X, Y) :- between(1, 11, X), Y is X + 1. p(X, Y) :- p(X, Z), p(Z, Y).");
      assertThat(engine.query("p(X, Y)").count()).isEqualTo(66);
      assertThat(statistics.counts())
          .containsEntry("answers saved", 66L)
          .containsEntry("answers discarded", 11L + 220 - 66);
    }
  }
}
