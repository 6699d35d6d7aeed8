package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Terms;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Table;

/**
 * Widening makes forests finite: widened answers cover the exact ones, and widened calls keep them.
 */
class WideningTest {
  private static final int ROUNDS = Integer.getInteger("tclp.rounds", 1);
  private static final Setup CALLS = new Setup("call-projection=widen");
  private static final String NAT = ":- table nat/1. nat(X) :- X #= Y + 1, nat(Y). nat(0).\n";

  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  /** A machine with two states and two unbounded counters, which may also grow a term. */
  private String counters(boolean growsTerms) {
    StringBuilder program = new StringBuilder(":- table at/4.\nat(s0, z, 0, 0).\n");
    for (int i = 0; i < 4; i++) {
      program.append(
          "at(s%d, %s, X, Y) :- %s, X #= A + %d, Y #= B + %d, at(s%d, T, A, B).\n"
              .formatted(
                  random.nextInt(2),
                  growsTerms && random.nextBoolean() ? "s(T)" : "T",
                  List.of("true", "A #< 3", "A #=< B", "B #> -4").get(random.nextInt(4)),
                  random.nextInt(4) - 1,
                  random.nextInt(4) - 2,
                  i % 2));
    }
    return program.toString();
  }

  @ParameterizedTest
  @CsvSource(
      value = {"rational 12", "difference 12", "z3-int 2", "z3-real 2", "rational,congruence 6"},
      delimiter = ' ')
  void widenedAnswersCoverTheExactOnes(String domain, int programs) {
    for (int i = 0; i < programs * ROUNDS; i++) {
      String program = counters(true);
      Setup widened =
          new Setup(
              "domain=%s answer-projection=widen call-projection=widen widen-depth=%d widen-delay=%d answers=%s"
                  .formatted(
                      domain, random.nextInt(3), random.nextInt(3), i % 2 == 0 ? "both" : "keep"));
      try (Engine exact = new Setup("evaluation=bottom-up").load(program);
          Engine engine = widened.load(program)) {
        List<Answer> wide = Setup.solve(engine, "at(S, T, X, Y)");
        for (Answer answer : exact.query("at(S, T, X, Y)").asFound().stream().limit(40).toList()) {
          Answer read = Setup.solve(engine, answer.toString()).get(0);
          assertThat(wide).as(widened + program + answer).anyMatch(one -> one.covers(read));
        }
      }
    }
  }

  /** Each call slides or grows for ever, and only the facts can be answers. */
  @ParameterizedTest
  @ValueSource(strings = {"rational", "difference", "z3-int"})
  void callsThatNeverRepeatFinish(String domain) {
    List<String> steps =
        List.of(
            "p(a, T, X) :- Y #= X + 2, Y #> 9, p(b, T, Y).",
            "p(b, T, X) :- Y #= X + 1, Y #> 9, q(T, Y).",
            "q(T, X) :- p(a, g(T), X).",
            "q(g(T), X) :- X #> 9, p(b, h(T, T), X).");
    for (String start : List.of("p(a, z, 10)", "X #> 10, X #< 20, p(a, z, X)", "q(g(z), 10)")) {
      for (String calls : List.of("entailment", "equivalence")) {
        Setup settings = new Setup("call-projection=widen domain=" + domain + " calls=" + calls);
        String program = ":- table p/3, q/2. q(z, 0).\n" + String.join("\n", steps);
        assertThat(settings.answers(program, start)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rational", "difference", "z3-int", "z3-real"})
  void theNaturalNumbers(String domain) {
    assertThat(new Setup("answer-projection=widen domain=" + domain).answers(NAT, "nat(X)"))
        .containsExactly("X #>= 0");
    Setup calls = new Setup("call-projection=widen domain=" + domain);
    assertThat(calls.answers(NAT, "X #> 0, X #< 4, nat(X)"))
        .containsExactlyInAnyOrder("X = 1", "X = 2", "X = 3");
    assertThat(calls.answers(NAT, "nat(7)")).containsExactly("true");
    assertThat(calls.answers(NAT, "nat(-7)")).isEmpty();
  }

  @Test
  void onePredicateCanBeWidenedAndIsLabelled() {
    try (Engine engine = new Setup("").load(NAT + ":- table nat/1 as widen.")) {
      assertThat(engine.mayBeUnsound()).isTrue();
      assertThat(Setup.solve(engine, "nat(X)")).hasToString("[X #>= 0]");
    }
  }

  @Test
  void thresholdsAndDelayKeepABound() {
    String program = ":- table i/1. i(0). i(X) :- i(Y), Y #=< 8, X #= Y + 1.";
    Map<String, String> expected =
        Map.of(
            "", "X #>= 0",
            "widen-thresholds=20,9", "X #>= 0, X #=< 9",
            "widen-delay=9", "X #>= 0, X #=< 9");
    expected.forEach(
        (setting, answer) ->
            assertThat(new Setup("answer-projection=widen " + setting).answers(program, "i(X)"))
                .containsExactly(answer));
  }

  @Test
  void atomsTellSkeletonsApartAndTermsAreCut() {
    String program = ":- table p/2. p(a, 0). p(a, 2). p(b, 5). p(c, z). p(c, s(X)) :- p(c, X).";
    assertThat(new Setup("answer-projection=widen widen-depth=1").answers(program, "p(K, V)"))
        .containsExactlyInAnyOrder(
            "K = a, V #>= 0, V #=< 2", "K = b, V = 5", "K = c, V = z", "K = c, V = s(_)");
  }

  @Test
  void callsThatMerelyDifferOrShrinkAreLeftAlone() {
    String program =
        """
        :- table walk/1, count/3.
        walk(X) :- next(X, Y), walk(Y).
        next(a, b). next(b, 1). next(1, 2). next(2, 3). next(3, 4). next(4, 50). next(50, 60).
        count([], N, N).
        count([_|Xs], N, Total) :- M #= N + 1000, count(Xs, M, Total).
        """;
    try (Engine engine = new Setup("call-projection=widen widen-delay=0").load(program)) {
      assertThat(Setup.solve(engine, "walk(a)")).isEmpty();
      assertThat(engine.tables()).hasSize(8).allMatch(t -> Terms.isConstant(t.call().term()));
      assertThat(Setup.solve(engine, "count([a, a, a, a, a], 0, N)")).hasToString("[N = 5000]");
      assertThat(engine.tables()).hasSize(14);
    }
  }

  @Test
  void codeThatNeedsValuesKeepsThem() {
    String program =
        """
        :- table moded/1, impure/1.
        moded(20).
        moded(N) :- N < 20, M is N + 1, moded(M).
        impure(N) :- ( N == 20 -> true ; M #= N + 1, impure(M) ).
        """;
    assertThat(CALLS.answers(program, "moded(0), impure(0)")).containsExactly("true");
  }

  @Test
  void aLongChainOfTablesIsLeftAlone() {
    String program = ":- table down/1. down([]). down([_|Xs]) :- down(Xs).";
    try (Engine engine = CALLS.load(program)) {
      assertThat(Setup.solve(engine, "numlist(1, 50000, _L), down(_L)")).hasSize(1);
      assertThat(engine.tables().stream().filter(Table::isComplete).count()).isEqualTo(50_001);
    }
  }

  @ParameterizedTest
  @CsvSource(
      value = {
        "widen-depth=-1 | widen-depth must be a whole number",
        "widen-delay=soon | widen-delay must be a whole number",
        "widen-thresholds=1,,2 | widen-thresholds must be numbers",
        "evaluation=bottom-up answer-projection=widen | cannot serve answer-projection=widen"
      },
      delimiter = '|')
  void badSettingsAreRefused(String words, String message) {
    assertThatThrownBy(() -> new Setup(words).load(""))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDomainThatCannotWidenIsRefusedByName() {
    Domain plain = new WithoutAbilities(new Setup("").load("").domains().get(1));
    assertThatThrownBy(() -> Engine.builder().domain(plain).set("call-projection", "widen").build())
        .hasMessageContainingAll("plain", "call-projection=widen", "widening");
    try (Engine engine = Engine.builder().domain(plain).build()) {
      engine.load("test.pl", ":- table p/1 as widen. p(1).");
      assertThatThrownBy(() -> engine.query("true").next())
          .isInstanceOf(ConfigurationException.class)
          .hasMessageContainingAll("plain", "table p/1 as widen");
    }
  }

  private record WithoutAbilities(Domain original) implements Domain {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public String description() {
      return original.description();
    }

    @Override
    public Set<Indicator> constraints() {
      return original.constraints();
    }

    @Override
    public com.google.inject.Module module() {
      return original.module();
    }

    @Override
    public com.google.inject.Key<Solver<?>> solverKey() {
      return original.solverKey();
    }
  }
}
