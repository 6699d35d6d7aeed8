package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NegationTest {
  private static final int ATOMS = 7;
  private static final String GAME =
      """
      :- table wins/1.
      wins(X) :- move(X, Y), tnot(wins(Y)).
      move(a, b). move(b, a). move(b, c). move(c, d).
      """;

  private record Rule(int head, List<Integer> positive, List<Integer> negative) {}

  private static List<String> answers(
      Engine.Builder builder, String program, String goal, boolean asFound) {
    try (Engine engine = builder.build()) {
      engine.load("test.pl", program);
      Query query = engine.query(goal).timeLimit(Duration.ofSeconds(30));
      return (asFound ? query.asFound() : query).stream().map(Answer::toString).toList();
    }
  }

  private static List<String> answers(String program, String goal) {
    return answers(Engine.builder(), program, goal, false);
  }

  /** The least model, with the negation of an atom true unless it is assumed. */
  private static Set<Integer> consequences(List<Rule> rules, Set<Integer> assumed) {
    Set<Integer> model = new HashSet<>();
    for (int round = 0; round < ATOMS; round++) {
      rules.stream()
          .filter(
              rule ->
                  model.containsAll(rule.positive) && Collections.disjoint(rule.negative, assumed))
          .toList()
          .forEach(rule -> model.add(rule.head));
    }
    return model;
  }

  @Test
  void randomProgramsHaveTheModelOfTheAlternatingFixpoint() {
    Random random = new Random(1);
    for (int trial = 0; trial < 250; trial++) {
      List<Rule> rules = new ArrayList<>();
      StringBuilder program = new StringBuilder(":- table p/1.\n");
      for (int i = 0; i < 12; i++) {
        Rule rule = new Rule(random.nextInt(ATOMS), new ArrayList<>(), new ArrayList<>());
        program.append("p(a").append(rule.head).append(") :- true");
        for (int length = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(2);
            length > 0;
            length--) {
          int atom = random.nextInt(ATOMS);
          boolean positive = random.nextBoolean();
          (positive ? rule.positive : rule.negative).add(atom);
          program.append(
              (positive
                      ? ", p(a%d)"
                      : random.nextBoolean()
                          ? ", tnot(p(a%d))"
                          : ", X%1$d = a%1$d, not_exists((p(X%1$d), true))")
                  .formatted(atom));
        }
        program.append(".\n");
        rules.add(rule);
      }
      Set<Integer> sure = Set.of();
      for (int round = 0; round < ATOMS; round++) {
        sure = consequences(rules, consequences(rules, sure));
      }
      List<String> expected = new ArrayList<>();
      for (int atom : consequences(rules, sure)) {
        expected.add("X = a" + atom + (sure.contains(atom) ? "" : ", undefined"));
      }
      String goal = trial % 2 == 0 ? "p(X)" : "member(X, [a3, a0, a1, a2, a4, a5, a6]), p(X)";
      Engine.Builder builder =
          Engine.builder().domains("herbrand").set("order", trial % 3 == 0 ? "newest" : "auto");
      assertThat(answers(builder, program.toString(), goal, trial % 5 == 0))
          .as("%s?- %s", program, goal)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void anUndefinedAnswerSaysSoWhereverItGoes() {
    try (Engine engine = Engine.builder().build()) {
      engine.load("test.pl", GAME);
      assertThat(engine.query("wins(a) ; wins(c)").stream().map(Answer::truth))
          .containsExactly(Answer.Truth.UNDEFINED, Answer.Truth.TRUE);
    }
    assertThat(answers(GAME, "aggregate_all(count, wins(_), N)"))
        .containsExactly("N = 3, undefined");
    assertThat(answers(GAME, "findall(_X, call_delays(wins(_X), true), L)"))
        .containsExactly("L = [c]");
    assertThat(answers("", "undefined")).containsExactly("undefined");
  }

  @Test
  void aPrologNegationOfAnUndefinedAnswerIsLabelled() {
    try (Engine engine = Engine.builder().warnings(unused -> {}).build()) {
      engine.load("test.pl", GAME);
      for (String position : List.of("c", "a")) {
        Query query = engine.query("\\+ wins(" + position + ")");
        assertThat(query.count()).isZero();
        assertThat(query.mayBeUnsound()).isEqualTo(position.equals("a"));
      }
    }
  }

  @Test
  void theResidualProgramIsTheLoop() {
    assertThat(answers(GAME, "call_delays(tnot(wins(a)), D)"))
        .containsExactly("D = (tnot wins(a))");
    assertThat(
            answers(
                GAME,
                "call_residual_program(wins(a), _P), _P == [(wins(a) :- tnot(wins(b))), (wins(b) :- tnot(wins(a)))]"))
        .containsExactly("true");
  }

  @Test
  void notExistsBindsNothing() {
    assertThat(answers(GAME, "not_exists(move(d, X)), not_exists(wins(e(X)))"))
        .containsExactly("true");
    assertThat(answers(GAME, "not_exists(wins(_))")).isEmpty();
  }

  @Test
  void aTrueAnswerTakesItsPartOfAnUndefinedOne() {
    assertThat(answers(":- table p/1. p(_) :- undefined. p(a).", "p(X)"))
        .containsExactly("X = a", "dif(X, a), undefined");
    assertThat(
            answers(
                ":- table p/1. p(_) :- undefined. p(f(_)).", "findall(_, p(_), _), fail ; p(f(a))"))
        .containsExactly("true");
    assertThat(answers(":- table p/1. p(X) :- X #> 0, undefined. p(X) :- X #> 5.", "p(X)"))
        .containsExactly("X #> 5", "X #> 0, X #=< 5, undefined");
  }

  @Test
  void freeVariablesOverTermsAreNegatedInsideALoop() {
    assertThat(
            answers(
                ":- table p/1, q/1. p(X) :- tnot(q(X)). q(a). q(b) :- p(b).",
                "p(X), member(X, [a, b, c])"))
        .containsExactlyInAnyOrder("X = c", "X = b, undefined");
  }

  @Test
  void aStratifiedNegationLetsAnEndlessTableAnswerAsFound() {
    String program = ":- table n/1, odd/1. n(0). n(N) :- n(M), N is M + 1, tnot(odd(0)). odd(1).";
    assertThat(answers(Engine.builder(), program, "limit(2, n(N))", true))
        .containsExactly("N = 0", "N = 1");
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    Map.of(
            "tnot(move(a, _))",
            "needs a tabled goal",
            "tnot(open(_))",
            "differ from every term f(",
            "least(_)",
            "cannot be aggregated",
            "loop",
            "tnot/1, which may loop")
        .forEach(
            (goal, message) ->
                assertThatThrownBy(
                        () ->
                            answers(
                                GAME
                                    + ":- table open/1, least(min), loop/0. open(f(_)). least(1) :- undefined. loop :- \\+ loop.",
                                goal))
                    .hasMessageContaining(message));
  }
}
