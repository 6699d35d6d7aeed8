package org.tclp.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.StoppedException;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

class DiagnosisTest {
  private static final String PROGRAM =
      """
      :- table nat/1, wrap/1, list/1, pair/2.
      nat(X) :- X #= Y + 1, tick, nat(Y).
      nat(0).
      wrap(X) :- tick, wrap(f(X)).
      list([]).
      list([a|L]) :- list(L), tick.
      pair(X, Y) :- digit(X), digit(Y), digit(_), tick.
      digit(X) :- member(X, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]).
      above(X, Y) :- tick, above(X, Z), on(Z, Y).
      on(a, b).
      count(N) :- tick, M is N + 1, count(M).
      ping :- tick, pong.
      pong :- ping.
      :- table gain(_, max), grid/2, cycle/1, upto/2, down/2, up/1, half/1.
      gain(a, 0).
      gain(a, N) :- gain(a, M), tick, N is M + 2.
      grid(X, Z) :- digit(X), digit(Y), digit(W), tick, Z is 9 * 9 * X + 9 * Y + W.
      cycle(1).
      cycle(Y) :- cycle(X), tick, Y is (X * 5 + 1) mod (8 ^ 4).
      upto(_, 0).
      upto(Top, Y) :- upto(Top, X), X < Top, tick, Y is X + 1.
      down(N, Sum) :- N > 0, tick, M is N - 1, More is Sum + N, down(M, More).
      up(N) :- tick, M is N + 1, up(M).
      half(1).
      half(X) :- half(Y), tick, X #= Y / 2.
      """;

  /** Stops the query at a certain call of {@code tick}, so that no test depends on time. */
  private static Diagnosis diagnose(Engine.Builder builder, String goal) {
    try (Engine engine = builder.build()) {
      int[] ticks = {0};
      engine.define(
          "tick",
          0,
          arguments -> {
            if (++ticks[0] == 300) {
              engine.cancel();
            }
            return List.of(List.of());
          });
      engine.load("test.pl", PROGRAM);
      Query query = engine.query(goal);
      assertThatThrownBy(query::count).isInstanceOf(StoppedException.class);
      return Diagnosis.of(query.stoppedAt().orElseThrow(), engine);
    }
  }

  private static Diagnosis diagnose(String goal) {
    return diagnose(Engine.builder(), goal);
  }

  @Test
  void seesCallsGrow() {
    Diagnosis numbers = diagnose("X #> 0, X #< 10, nat(X)");
    assertThat(numbers.toString())
        .contains("calls to nat/1 keep growing", "--call-projection widen");
    assertThat(numbers.examples()).hasSize(3).endsWith("nat(A), A #> -2, A #< 8");
    assertThat(diagnose("wrap(a)").examples())
        .containsExactly("wrap(a)", "wrap(f(a))", "wrap(f(f(a)))");
  }

  @Test
  void seesAnswersGrow() {
    Diagnosis diagnosis = diagnose("list(L)");
    assertThat(diagnosis.toString()).contains("answers of list/1 keep growing", "--max-answers");
    assertThat(diagnosis.examples()).containsExactly("list([])", "list([a])", "list([a, a])");
  }

  @Test
  void seesNumbersClimbOrConverge() {
    assertThat(diagnose("half(X)").toString())
        .contains("answers of half/1 keep growing", "numbers");
    assertThat(diagnose("gain(a, N)").toString())
        .contains("the aggregate of gain/2 keeps improving", "gain(a, 4)")
        .doesNotContain("--max-answers");
  }

  @Test
  void recommendsOnlyWhatCanHelp() {
    assertThat(diagnose("findall(L, list(L), _)").toString())
        .contains("list/1 keep growing")
        .doesNotContain("--max-answers");
    assertThat(diagnose("up(0)").toString()).contains("up/1 keep growing").doesNotContain("widen");
    assertThat(diagnose("count(0)").remedy()).startsWith("no call was seen twice");
    assertThat(diagnose("above(a, Y)").remedy()).startsWith("add");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid(X, Y)", "cycle(X)", "upto(5000, X)", "down(5000, 0)"})
  void claimsNoGrowthOfALargeFiniteTable(String goal) {
    assertThat(diagnose(goal).pattern()).isEqualTo(Diagnosis.Pattern.NONE);
  }

  @Test
  void seesARecursionWithoutATable() {
    Diagnosis left = diagnose("above(a, Y)");
    assertThat(left.toString()).contains("test.pl:9:1", ":- table above/2.");
    assertThat(left.examples()).hasSize(3).containsOnly("above(a, _)");
    assertThat(diagnose("count(0)").toString()).contains(":- table count/1.", "count(299)");
    assertThat(diagnose("ping").remedy()).contains(":- table ping/0.");
    assertThat(diagnose(Engine.builder().set("calls", "off"), "wrap(a)").remedy())
        .contains("--calls off");
  }

  @Test
  void seesNoPatternInASearchThatIsOnlyLong() {
    assertThat(diagnose("pair(X, Y)").pattern()).isEqualTo(Diagnosis.Pattern.NONE);
    assertThat(diagnose("repeat, tick, fail").toString()).startsWith("no pattern");
  }
}
