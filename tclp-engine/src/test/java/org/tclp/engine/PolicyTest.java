package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Statistics;
import org.tclp.engine.event.Table;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.CallPolicy;
import org.tclp.engine.spi.CallView;
import org.tclp.engine.spi.Offer;
import org.tclp.engine.spi.Policy;

class PolicyTest {
  private static final String GRID =
      """
      road(X, Y, W) :- between(0, 1599, X), member(Step, [1, 40, -1, -40]), Y is X + Step,
          Y >= 0, Y < 1600, W is (X * X * 31 + Y * 17) mod 101 + 1.
      :- forall(road(X, Y, W), assertz(edge(X, Y, W))).
      """;
  private static final String BOUNDS =
      """
      within(0, D) :- D #>= 0.
      within(Y, D) :- within(X, E), edge(X, Y, W), D #>= E + W.
      """;
  private static final String VALUES =
      """
      within(0, 0).
      within(Y, D) :- within(X, E), edge(X, Y, W), D is E + W.
      """;

  private record Run(List<String> answers, Map<String, Long> counts) {
    long saved() {
      return counts.get("answers saved");
    }
  }

  private static Run run(Engine.Builder builder, String program, String goal) {
    Statistics statistics = new Statistics();
    try (Engine engine = builder.listener(statistics).build()) {
      engine.load("test.pl", program);
      List<String> answers =
          engine.query(goal).timeLimit(Duration.ofMinutes(1)).stream()
              .map(Answer::toString)
              .toList();
      return new Run(answers, statistics.counts());
    }
  }

  private static Run run(String order, String program) {
    return run(Engine.builder().set("order", order), GRID + program, "within(Y, D)");
  }

  @Test
  void theBestOrderSavesLessAndAutoTurnsToIt() {
    for (String program :
        List.of(":- table within/2.\n" + BOUNDS, ":- table within(_, min).\n" + VALUES)) {
      Run oldest = run("oldest", program);
      Run best = run("best", program);
      Run auto = run("auto", program);
      assertThat(best.answers).containsExactlyInAnyOrderElementsOf(oldest.answers);
      assertThat(auto.answers).containsExactlyInAnyOrderElementsOf(oldest.answers);
      assertThat(best.saved()).isLessThan(2 * 1600).isLessThan(auto.saved());
      assertThat(auto.saved()).isLessThan(oldest.saved());
    }
  }

  @Test
  void theBestOrderLearnsTheDirectionOfAUsersOrder() {
    String program =
        ":- table within(_, lattice(less/3)).\nless(A, B, C) :- C is min(A, B).\n" + VALUES;
    assertThat(run("best", program).saved())
        .isLessThan(2 * 1600)
        .isLessThan(run("oldest", program).saved());
  }

  @Test
  void autoLeavesTheOrderAloneWhereItDecidesTheResult() {
    String feeding =
        ":- table within(_, min), any(first).\nany(Y) :- within(Y, D), D > 900.\n" + VALUES;
    String joining =
        ":- table within(_, lattice(less/3)).\nless(A, B, C) :- C is min(A, B).\n" + VALUES;
    for (String program : List.of(feeding, joining)) {
      assertThat(run("auto", program)).isEqualTo(run("oldest", program));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"best", "order(best)", "(calls(entailment), best)"})
  void aDeclarationBeatsTheSetting(String option) {
    assertThat(run("oldest", ":- table within/2 as " + option + ".\n" + BOUNDS))
        .isEqualTo(run("best", ":- table within/2.\n" + BOUNDS));
  }

  @Test
  void anAnswerThatKeepsImprovingIsTakenInTheEnd() {
    String program =
        """
        :- table level/2.
        level(down, D) :- D #>= 0.
        level(down, D) :- level(down, E), D #>= E - 1.
        level(a, D) :- level(down, E), D #>= E + 1000000.
        level(b, D) :- level(down, E), D #>= E + 2000000.
        level(down, D) :- level(b, _), D #= D.
        """;
    assertThat(run(Engine.builder().set("order", "best"), program, "level(K, D)").answers)
        .hasSize(3);
  }

  @Test
  void unknownNamesAreRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> Engine.builder().set("order", "bets").build())
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("auto, oldest, newest, best");
    assertThatThrownBy(() -> run("auto", ":- table p/1 as order(merge)."))
        .isInstanceOf(ProgramException.class)
        .hasMessageContaining("order(auto|oldest|newest|best)");
    assertThatThrownBy(
            () -> Engine.builder().set("answers", "merge").set("evaluation", "bottom-up").build())
        .hasMessageContaining("cannot serve answers=merge");
  }

  private record Calls(String name, Function<CallView, Decision> rule) implements CallPolicy {
    @Override
    public Decision decide(CallView call) {
      return rule.apply(call);
    }
  }

  private record Answers(String name, Function<Offer, Decision> rule) implements AnswerPolicy {
    @Override
    public Decision decide(Offer answer) {
      return rule.apply(answer);
    }

    @Override
    public boolean mayBeIncomplete() {
      return true;
    }
  }

  @Test
  void aCallPolicyMayAskForAMoreGeneralGenerator() {
    Policy free = new Calls("free", call -> new CallPolicy.Generate(Set.of(0)));
    String program =
        ":- table p/2 as free.\np(X, Y) :- e(X, Y).\np(X, Y) :- e(X, Z), p(Z, Y).\ne(a, b). e(b, c). e(c, b).";
    Run run = run(Engine.builder().policy(free), program, "p(a, Y)");
    assertThat(run.answers).containsExactlyInAnyOrder("Y = b", "Y = c");
    assertThat(run.counts).containsEntry("generators", 1L);
  }

  @Test
  void aCallPolicyCannotConsumeFromTheWrongTable() {
    List<Table> seen = new ArrayList<>();
    Policy stubborn =
        new Calls(
            "stubborn",
            call -> {
              call.covering().ifPresent(seen::add);
              return seen.isEmpty()
                  ? new CallPolicy.Generate(Set.of())
                  : new CallPolicy.Consume(seen.get(0));
            });
    assertThatThrownBy(
            () ->
                run(
                    Engine.builder().policy(stubborn),
                    ":- table p/1 as stubborn. p(a). p(b).",
                    "p(a), p(a), p(b)"))
        .hasMessage(
            "the policy calls=stubborn for p/1 chose a generator that cannot serve the call");
  }

  @Test
  void anAnswerPolicyMayDropSolutionsIfItSaysSo() {
    Policy onePerOutline =
        new Answers(
            "one",
            answer ->
                answer.alike().isEmpty()
                    ? new AnswerPolicy.Save(answer, List.of())
                    : new AnswerPolicy.Discard(answer.alike().get(0)));
    try (Engine engine = Engine.builder().policy(onePerOutline).build()) {
      engine.load(
          "test.pl", ":- table p/2 as one. p(a, 1). p(b, 2). p(K, N) :- p(K, M), N is M + 7.");
      assertThat(engine.query("p(K, N)").stream().map(Answer::toString))
          .containsExactly("K = a, N = 1", "K = b, N = 2");
      assertThat(engine.mayBeIncomplete()).isTrue();
    }
  }

  @Test
  void anAnswerPolicyCannotNameAnAnswerThatIsNotStored() {
    Policy vain = new Answers("vain", AnswerPolicy.Discard::new);
    assertThatThrownBy(
            () -> run(Engine.builder().policy(vain), ":- table p/1 as vain. p(a).", "p(X)"))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("p/1");
  }

  @Test
  void aListenerIsToldWhichAnswerALargeTableOfPairsHasAlready() {
    long[] repeats = {0};
    Listener checking =
        new Listener() {
          @Override
          public void answerDiscarded(Table generator, Supplier<Literal> answer, int coveredBy) {
            assertThat(generator.answer(coveredBy).term()).isEqualTo(answer.get().term());
            repeats[0]++;
          }
        };
    String program =
        ":- table p/2. p(X, Y) :- between(1, 200, X), between(1, 200, Y), (true ; true).";
    assertThat(run(Engine.builder().listener(checking), program, "p(_, _), fail").saved())
        .isEqualTo(40_000);
    assertThat(repeats[0]).isEqualTo(40_000);
  }
}
