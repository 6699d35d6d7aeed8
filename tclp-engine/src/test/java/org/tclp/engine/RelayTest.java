package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tclp.engine.event.Statistics;

/** Answers that pass straight between tables, against the same rules with a last step added. */
class RelayTest {
  private static final List<String> VARIABLES = List.of("X", "Y", "Z", "X", "Y", "1", "f(2)");
  private static final List<String> CONSTANTS = List.of("1", "2", "3", "a", "f(2)", "2", "_");

  private static String pick(List<String> from, Random random) {
    return from.get(random.nextInt(from.size()));
  }

  private static String atom(String names, List<String> arguments, Random random) {
    return "%s(%s, %s)"
        .formatted(
            names.charAt(random.nextInt(names.length())),
            pick(arguments, random),
            pick(arguments, random));
  }

  private static String program(Random random) {
    StringBuilder program = new StringBuilder(":- table p/2, q/2. :- discontiguous p/2, q/2.\n");
    program.append("step. p(1, 2). q(2, 3).\n");
    for (int rule = 0; rule < 5; rule++) {
      program.append(atom("pq", CONSTANTS, random)).append(".\n");
      program.append(
          "%s :- %s, %s STEP.%n"
              .formatted(
                  atom("pq", VARIABLES, random),
                  atom("pq", VARIABLES, random),
                  atom("pq", VARIABLES, random)));
    }
    return program.toString();
  }

  private record Outcome(List<String> answers, Map<String, Long> counts) {}

  private static Outcome run(String program, String goal, String calls) {
    Statistics statistics = new Statistics();
    try (Engine engine = Engine.builder().set("calls", calls).listener(statistics).build()) {
      engine.load("test.pl", program);
      return new Outcome(
          engine.query(goal).stream().map(Answer::toString).toList(), statistics.counts());
    }
  }

  @Test
  void answersTheirOrderAndTheirCountsAreThoseOfTheMachine() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      String program = program(random);
      String goal = atom("pq", List.of("A", "B", "A", "B", "2"), random);
      String calls = pick(List.of("entailment", "equivalence"), random);
      assertThat(run(program.replace("STEP", ""), goal, calls))
          .as("%s?- %s", program, goal)
          .isEqualTo(run(program.replace("STEP", ", step"), goal, calls));
    }
  }

  @Test
  void aTableOfSeveralBatchesArrivesWhole() {
    String program =
        """
        :- table n/1, copy/2, total(sum).
        n(N) :- between(1, 5000, N).
        copy(N, N) :- n(N).
        total(N) :- n(N).
        """;
    assertThat(run(program, "aggregate_all(count, copy(_, _), C), total(T)", "auto").answers)
        .containsExactly("C = 5000, T = 12502500");
  }
}
