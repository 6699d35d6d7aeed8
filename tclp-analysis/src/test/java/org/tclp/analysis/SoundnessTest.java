package org.tclp.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tclp.engine.Engine;
import org.tclp.engine.Program;

/** Every concrete call and success must fit the patterns. */
class SoundnessTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String PROGRAM =
      """
      nrev([], []).
      nrev([X|Xs], Ys) :- nrev(Xs, Zs), append(Zs, [X], Ys).
      add(0, Y, Y).
      add(s(X), Y, s(Z)) :- add(X, Y, Z).
      grow(L) :- grow([_, a|L]).
      pick(X, Y) :- ( var(X) -> Y = [] ; \\+ add(X, _, 0) -> Y = [X] ; Y = [_, _] ).
      first([X|_], X) :- !.
      first(_, _).
      wrap(X, [X]).
      run(G) :- G.
      note(X, Y) :- assertz((kept(A, B) :- wrap(A, B))), assertz(kept(_, [_, _])), kept(X, Y).
      seen(_).
      seen(_, _).
      seen(_, _, _).
      ab --> [].
      ab --> [a], ab, [b].
      """;
  private static final List<String> GOALS =
      List.of(
          "p(%s, %s)",
          "q(%s, %s)",
          "r(%s, %s)",
          "p(%s, %s)",
          "q(%s, %s)",
          "%s = %s",
          "%s == %s",
          "!",
          "var(%s)",
          "ground(%s)",
          "atomic(%s)",
          "\\+ q(%s, %s)",
          "(r(%s, %s) -> %s = %s ; true)",
          "findall(%s, r(%s, %s), %s)",
          "call(r(%s), %s)",
          "copy_term(%s, %s)");
  private static final List<String> TERMS =
      List.of("X", "Y", "Z", "X", "Y", "Z", "_", "[]", "[X|Y]", "[a|Z]", "[Y]", "f(X, Z)");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "ground(L), qsort(L, _) # qsort([3, 1, 4, 1, 5, 9, 2], _)",
        "qsort(_, _), reverse(_, _) # qsort([2, 1], _), reverse([_, a, _], _)",
        "append(_, _, _) # append(_, [_], _)",
        "append(_, _, [a, b, c]) # append(_, _, [a, b, c])"
      })
  void theExampleFitsItsPatterns(String entry, String goal) {
    Program program = Engine.builder().read(List.of(Path.of("../examples/sorting.pl")));
    assertThat(check(program, entry, goal)).isGreaterThan(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "nrev([a, _, c, d], _)",
        "add(_, _, s(s(s(0))))",
        "grow([])",
        "member(X, [_, 0, s(_)]), pick(X, _), first([X], _)",
        "G =.. [wrap, _, _], run(G)",
        "note(a, Y), seen(Y)",
        "phrase(ab, L), seen(L)",
        "maplist(wrap, [a, _], L), include(wrap(a), L, M), exclude(wrap(a), L, N), seen(L, M, N)",
        "catch((wrap(a, L), throw(_)), E, seen(L, E)), forall(wrap(_, M), seen(M))",
        "sort([b, X, a, b, X], L), msort([b, f(X), b], M), seen(X, L, M)",
        "select(X, [a, [_], f(_)], L), nth1(N, L, Y), seen(X, L), seen(N, Y, L)",
        "functor(T, f, 2), arg(1, T, a), T =.. L, N is 1 + 2, length(M, N), seen(T, L, M)"
      })
  void controlAndBuiltInsFitTheirModels(String goal) {
    assertThat(check(Engine.builder().read("test", PROGRAM), goal, goal)).isGreaterThan(1);
  }

  @Test
  void randomProgramsFitTheirPatterns() {
    int programs = Integer.getInteger("tclp.programs", 15);
    int events = 0;
    for (int seed = 0; seed < programs; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder();
      for (String name : List.of("p", "q", "r")) {
        for (int clause = 0; clause < 3; clause++) {
          text.append(fill(name + "(%s, %s) :- true", random));
          for (int goals = random.nextInt(clause + 2); goals > 0; goals--) {
            text.append(", ").append(fill(GOALS.get(random.nextInt(GOALS.size())), random));
          }
          text.append(".\n");
        }
      }
      String goal = fill("p(%s, %s), q(%s, %s)", random);
      events += check(Engine.builder().read("seed " + seed, text.toString()), goal, goal);
    }
    assertThat(events).isGreaterThan(10 * programs);
  }

  @Test
  void aWrongPatternIsNoticed() {
    Program program = Engine.builder().read("test", PROGRAM);
    Analysis other = new Analyser(program, "wrap(a, _)").analyse(Property.GROUNDNESS, PATIENCE);
    assertThat(new Concrete(program, "wrap(_, _)").violations(other)).hasSize(1);
  }

  private static String fill(String template, Random random) {
    return template.formatted(random.ints(4, 0, TERMS.size()).mapToObj(TERMS::get).toArray());
  }

  private static int check(Program program, String entry, String goal) {
    Concrete run = new Concrete(program, goal);
    Analyser analyser = new Analyser(program, entry);
    for (Property property : Property.values()) {
      Analysis analysis = analyser.analyse(property, PATIENCE);
      String name = program.clauses().get(0).place().source();
      assertThat(analysis.precision()).as(name).isEqualTo(Analysis.Precision.FULL);
      assertThat(run.violations(analysis)).as(name).isEmpty();
    }
    return run.events();
  }
}
