package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.api.ProgramException;

class ResolutionTest {
  private static final String PROGRAM =
      """
      n(1). n(2). n(3).
      first(X) :- n(X), !.
      first(9).
      branch(X) :- ( n(X), X > 1, ! ; X = 8 ).
      branch(9).
      local(X) :- ( (n(X), !) -> true ; X = 8 ).
      local(9).
      opaque(X) :- call((n(X), !)).
      opaque(9).
      late(R) :- ( n(X), X > 1, Y = X ; Y = 0 ), R = Y.
      stale(R) :- n(N), ( N =:= 2 -> true ; V = N ), ( V = free -> R = V ; R = N ).
      loop(X, f(X)).
      span(X) :- X #>= 0.
      half(X, Y) :-
          true, Y is X / 2.
      zeros(0, []).
      zeros(N, [0|T]) :- N > 0, M is N - 1, zeros(M, T).
      walk([]).
      walk(L) :- tail(L, T), walk(T).
      tail(L, T) :- L = [_|T].
      depth([], 0).
      depth([_|T], N) :- depth(T, M), N is M + 1.
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          first(X)                                       @ X = 1
          branch(X)                                      @ X = 2
          local(X)                                       @ X = 1 ; X = 9
          opaque(X)                                      @ X = 1 ; X = 9
          late(R)                                        @ R = 2 ; R = 3 ; R = 0
          stale(R)                                       @ R = 1 ; R = free ; R = 3
          ( n(X) *-> X > 1 ; X = 0 )                     @ X = 2 ; X = 3
          ( fail *-> X = 1 ; X = 0 )                     @ X = 0
          ( n(X), X > 5 -> true )                        @ false
          \\+ \\+ X = 1                                  @ true
          forall(n(_X), _X > 0), \\+ forall(n(_Y), _Y > 1) @ true
          findall(_X-_L, (n(_X), findall(_Y, (n(_Y), _Y < _X), _L)), R) @ R = [1-[], 2-[1], 3-[1, 2]]
          findall(_X, _X #> 1, [Y])                      @ Y #> 1
          _G = (n(X), X > 1), _G                         @ X = 2 ; X = 3
          catch((n(X), X > 1, throw(t(X))), t(Y), true)  @ Y = 2
          catch(catch(throw(a), b, X = in), a, X = out)  @ X = out
          catch((catch(n(_X), _, Y = in), throw(a)), a, Y = out) @ Y = out
          catch(n(X), _, true)                           @ X = 1 ; X = 2 ; X = 3
          loop(X, X)                                     @ false
          X = f(Y), Y = g(X)                             @ false
          n(2.0), 2.5 = 5r2                              @ true
          X = Y, X #> 0                                  @ X = Y, Y #> 0
          X = f(_A, _A, _)                               @ X = f(_A, _A, _)
          span(unknown)                                  @ false
          span(f(1))                                     @ false
          dif(X, Y), X = a, n(Y), Y < 2                  @ X = a, Y = 1
          dif(f(X, Y), f(1, 2)), X = 1                   @ X = 1, dif(Y, 2)
          dif(X, _)                                      @ true
          dif(X, Y), X #=< Y, Y #=< X                    @ false
          dif(_H, 3), _H #= X + 1                        @ X #\\= 2
          dif(f(X, Y), f(A, B)), X #= A, Y #= B          @ false
          dif(X, a), X #> 0                              @ X #> 0
          zeros(300000, _L), walk(_L), depth(_L, N)      @ N = 300000
          """)
  void answers(String goal, String expected) {
    assertThat(Goals.solve(PROGRAM, goal)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          half(_, _)          @ program.pl:15:11 @ unbound
          true, frist(_)      @ query:1:7        @ did you mean first/1
          X #= y + 1          @ query:1:1        @ expected number
          \\+ X * X #< 0      @ query:1:4        @ not linear
          throw(oops)         @ query:1:1        @ oops
          call(1)             @ query:1:1        @ callable
          """)
  void errorsNameThePlaceAndTheCause(String goal, String place, String cause) {
    assertThatThrownBy(() -> Goals.solve(PROGRAM, goal))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            ProgramException.class, error -> assertThat(error.place()).hasToString(place));
  }

  @Test
  void memoryStaysFlatInADeterministicRecursion() {
    String program =
        """
        pick(N, M) :- M is N - 1.
        pick(_, none).
        spin(0) :- !, sample.
        spin(N) :- pick(N, M), !, K #= M + 0, ( K = none -> true ; catch(true, _, true) ), spin(K).
        """;
    List<Long> used = new ArrayList<>();
    try (Engine engine = Goals.engine(program)) {
      engine.define(
          "sample",
          0,
          arguments -> {
            System.gc();
            used.add(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
            return List.of(List.of());
          });
      assertThat(engine.query("spin(1), spin(1000000)").count()).isOne();
    }
    assertThat(used.get(1) - used.get(0)).isLessThan(8_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          d(a, X), assertz(d(a, 9))                       @ X = 1 ; X = 2 ; X = 3
          d(a, X), asserta(d(a, 9))                       @ X = 1 ; X = 2 ; X = 3
          d(a, X), asserta(d(_, 9))                       @ X = 1 ; X = 2 ; X = 3
          d(a, X), retractall(d(a, _))                    @ X = 1 ; X = 2 ; X = 3
          retract(d(a, 2)), d(a, X)                       @ X = 1 ; X = 3
          asserta(d(a, 0)), assertz(d(_, 4)), d(a, X)     @ X = 0 ; X = 1 ; X = 2 ; X = 3 ; X = 4
          X #> 1, d(a, X)                                 @ X = 2 ; X = 3
          d(X, X)                                         @ X = 5
          """)
  void aCallSeesTheFactsThatThereWereWhenItBegan(String goal, String expected) {
    String program =
        ":- dynamic d/2.\nd(a, 1). d(b, 1). d(a, 2). d(a, 3). d(c, 1). d(5, 5). d(e, 1).";
    assertThat(Goals.solve(program, goal)).isEqualTo(expected);
  }

  /** The first eight parts are ground, and a predicate of ground facts is run in its own way. */
  @ParameterizedTest
  @CsvSource({"8", "13"})
  void clauseIndexesAgreeWithAScan(int partsInHeads) {
    Random random = new Random(3);
    List<String> parts =
        List.of(
            "a", "1", "1.0", "f(a)", "f(b)", "g(a, 1)", "[a]", "[]", "b", "2", "f(_)", "g(_, 2)",
            "_");
    StringBuilder program = new StringBuilder();
    IntFunction<String> arguments =
        choices ->
            random.ints(3, 0, choices).mapToObj(parts::get).collect(Collectors.joining(", "));
    for (int i = 0; i < 300; i++) {
      String row = arguments.apply(partsInHeads);
      program.append("indexed(%s, %d).\nscanned(R, %d) :- R = r(%s).\n".formatted(row, i, i, row));
    }
    try (Engine engine = Engine.builder().warnings(warning -> {}).build()) {
      engine.load("rows.pl", program.toString());
      for (int i = 0; i < 200; i++) {
        String call = arguments.apply(parts.size());
        assertThat(Goals.answers(engine, "indexed(" + call + ", N)"))
            .isEqualTo(Goals.answers(engine, "scanned(r(" + call + "), N)"));
      }
    }
  }
}
