package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Table;

class ForestTest {
  private static final String PROGRAM =
      """
      :- table nat/1, from/2, via/1, same/2, other/1, kind/2, win/1, ahead/1, cut/1, wait/2, n/1.
      :- table detour/1, side/1, alike/2, apart/2.
      nat(X) :- X #= Y + 1, nat(Y).
      nat(0).
      from(N, N).
      from(N, X) :- M is N + 1, from(M, X).
      via(X) :- nat(X), X > 1.
      same(X, Y) :- X #>= Y, X #=< Y.
      same(X, X).
      other(X) :- X #> 0.
      other(X) :- dif(X, a).
      kind(X, K) :- ( integer(X) -> K = int ; K = other ).
      win(X) :- turn(X, Y), \\+ win(Y).
      turn(a, b). turn(b, c). turn(p, q). turn(q, p).
      ahead(X) :- next(X, Y), \\+ ahead(Y).
      next(a, b). next(b, c). next(c, d).
      cut(X) :- cut(X), !.
      n(1).
      n(2) :- n(1).
      wait(1, 1).
      wait(A, P) :- A #> 1, A #< 4, P #= A * B, wait(B, _), A #= B + 1.
      detour(a) :- side(b), fail.
      detour(b).
      detour(c) :- \\+ side(b).
      detour(d) :- side(b).
      side(X) :- detour(X).
      alike(a, f(2, _)).
      alike(b, f(2.0, _)).
      apart(a, X) :- dif(X, 2).
      apart(b, X) :- dif(X, 2.0).
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          same(X, Y)                 @ X = Y
          other(X)                   @ dif(X, a)
          kind(2, A), kind(2.0, B)   @ A = int, B = other
          win(b), \\+ win(a)         @ true
          ahead(X)                   @ X = a ; X = c
          n(X), n(Y), X < Y          @ X = 1, Y = 2
          wait(A, P)                 @ A = 1, P = 1 ; A = 2, P = 2 ; A = 3, P = 6
          detour(X)                  @ X = b ; X = d
          alike(_, f(X, _))          @ X = 2 ; X = 2.0
          apart(_, X)                @ dif(X, 2) ; dif(X, 2.0)
          """)
  void answers(String goal, String expected) {
    assertThat(Goals.solve(PROGRAM, goal)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"win(p), win/1", "cut(_), cut/1"})
  void aLoopThatNeedsItsOwnAnswersIsAnError(String goal, String predicate) {
    assertThatThrownBy(() -> Goals.solve(PROGRAM, goal))
        .hasMessageContaining("loop")
        .hasMessageContaining(predicate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          nat(X)                         @ X = 0 ; X = 1 ; X = 2
          from(5, X)                     @ X = 5 ; X = 6 ; X = 7
          via(X)                         @ X = 2 ; X = 3 ; X = 4
          nat(X), nat(_Y), _Y =:= X + 3  @ X = 0 ; X = 1 ; X = 2
          """)
  void endlessTablesGiveAnswersAsFound(String goal, String expected) {
    try (Engine engine = Goals.engine(PROGRAM)) {
      Stream<Answer> answers =
          engine.query(goal).asFound().timeLimit(Duration.ofSeconds(60)).stream();
      assertThat(answers.limit(3).map(Answer::toString).collect(Collectors.joining(" ; ")))
          .isEqualTo(expected);
    }
  }

  @Test
  void aQueryThatIsLeftEarlyLeavesNoPartialTable() {
    try (Engine engine = Goals.engine(PROGRAM)) {
      assertThat(engine.query("X #< 50, nat(X)").asFound().next()).isPresent();
      assertThat(engine.query("X #< 50, nat(X)").count()).isEqualTo(50);
      assertThat(engine.tables()).singleElement().matches(Table::isComplete);
    }
  }

  @Test
  void aStoppedQueryCanGiveTheAnswersSoFar() {
    Engine[] engine = new Engine[1];
    Listener stopper =
        new Listener() {
          @Override
          public void answerSaved(Table generator, int answer) {
            if (answer == 4) {
              engine[0].cancel();
            }
          }
        };
    engine[0] = Engine.builder().listener(stopper).build();
    engine[0].load("program.pl", PROGRAM);
    List<String> given = new ArrayList<>();
    assertThatThrownBy(
            () ->
                engine[0]
                    .query("nat(X), X > 2")
                    .partialAnswersOnStop()
                    .forEach(answer -> given.add(answer.toString())))
        .isInstanceOf(StoppedException.class);
    assertThat(given).containsExactly("X = 3", "X = 4");
    assertThat(engine[0].tables()).isEmpty();
  }

  /** A grid of 200 by 200 comes twice, with something between that the table must cope with. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      fail                                     @ 40000
      between(1000, 21000, X), Y is -X         @ 60001
      between(1000, 10000, X), Y is -X ; between(1000, 10000, X), between(0, 29, Y) @ 319031
      X = 7, Y #>= 100                         @ 39901
      """)
  void aLargeTableOfPairsHoldsEachOnce(String between, long expected) {
    String grid = "p(X, Y) :- between(0, 199, X), between(0, 199, Y).\n";
    try (Engine engine =
        Goals.engine(
            ":- table p/2.\n" + grid + "p(X, Y) :- " + between + ".\n" + grid + "p(3.0, 4).")) {
      assertThat(engine.query("p(X, Y)").count()).isEqualTo(expected);
    }
  }

  @Test
  void eachAnswerOfALargeTableKeepsItsOwnConstraint() {
    try (Engine engine =
        Goals.engine(
            """
            :- table p/2.
            p(N, X) :- between(0, 9999, N), Low is N mod 7, X #> Low + 1.
            p(N, X) :- between(0, 9999, N), Low is N mod 7, X #> Low.
            """)) {
      assertThat(Goals.answers(engine, "p(N, X)"))
          .isEqualTo(
              IntStream.range(0, 10000).mapToObj(n -> "N = " + n + ", X #> " + n % 7).toList());
      assertThat(engine.tables().get(0).answer(5000)).hasToString("p(5000, A), A #> 3");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          grid(X, Y)                                 @ 100 @ 1
          grid(_, _)                                 @ 100 @ 1
          member(Z, [a, b]), grid(X, Y)              @ 200 @ 2
          grid(X, Y) ; X = 1                         @ 101 @ 101
          least(X, Y)                                @ 10  @ 1
          grid(X, X)                                 @ 10  @ 10
          grid(X, 3)                                 @ 10  @ 10
          X #> 6, grid(X, Y)                         @ 30  @ 30
          dif(X, Y), grid(X, Y)                      @ 90  @ 90
          grid(X, Y), X < Y                          @ 45  @ 45
          once(grid(X, Y))                           @ 1   @ 1
          mixed(X)                                   @ 3   @ 3
          """)
  void countingSkipsOnlyRowsThatAreSureToBeAnswers(String goal, int answers, int mostSkips) {
    try (Engine engine =
        Goals.engine(
            """
            :- table grid/2, least(_, min), mixed/1.
            grid(X, Y) :- between(0, 9, X), between(0, 9, Y).
            least(X, Z) :- grid(X, Y), Z is -Y.
            mixed(1).
            mixed(2).
            mixed(X) :- X #> 5.
            """)) {
      assertThat(engine.query("grid(_, _)").count()).isEqualTo(100);
      assertThat(engine.query(goal).toList()).hasSize(answers);
      Query query = engine.query(goal);
      long[] skips = LongStream.generate(query::skip).takeWhile(count -> count > 0).toArray();
      assertThat(LongStream.of(skips).sum()).isEqualTo(answers);
      assertThat(skips.length).isLessThanOrEqualTo(mostSkips);
    }
  }

  @Test
  void aChangedProgramDropsItsTables() {
    try (Engine engine = Goals.engine(PROGRAM)) {
      assertThat(Goals.answers(engine, "win(c)")).isEmpty();
      engine.addClause(Struct.of("turn", Atom.of("c"), Atom.of("d")));
      assertThat(Goals.answers(engine, "win(c)")).hasSize(1);
    }
  }
}
