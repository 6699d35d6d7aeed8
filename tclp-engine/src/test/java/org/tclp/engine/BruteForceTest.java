package org.tclp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random stratified programs, against a naive fixpoint over all ground instances. */
class BruteForceTest {
  private static final int VALUES = 4;
  private static final int PREDICATES = 4;
  private static final List<String> VARIABLES = List.of("X", "Y", "Z");
  private static final List<String> RELATIONS = List.of("#=", "#\\=", "#<", "#=<");

  /** An argument below {@link #VALUES} is that number, and any other is a variable. */
  private record Goal(int predicate, boolean negated, int left, int right) {
    int fact(int[] valuation) {
      return (predicate * VALUES + valuation[left]) * VALUES + valuation[right];
    }

    @Override
    public String toString() {
      return (negated ? "\\+ p" : "p") + predicate + "(" + name(left) + ", " + name(right) + ")";
    }
  }

  private record Guard(int left, String relation, int right, int offset) {
    boolean holds(int[] valuation) {
      int difference = valuation[left] - valuation[right] - offset;
      return switch (relation) {
        case "#=" -> difference == 0;
        case "#\\=" -> difference != 0;
        case "#<" -> difference < 0;
        default -> difference <= 0;
      };
    }

    @Override
    public String toString() {
      return name(left) + " " + relation + " " + name(right) + " + " + offset;
    }
  }

  private record Rule(Goal head, List<Guard> guards, List<Goal> body, boolean groundsHead) {
    /** Constraints come first, so that calls carry them. Other variables get values at the end. */
    @Override
    public String toString() {
      List<String> goals = new ArrayList<>();
      VARIABLES.forEach(variable -> goals.add(variable + " #>= 0, " + variable + " #< " + VALUES));
      guards.forEach(guard -> goals.add(guard.toString()));
      body.stream().filter(goal -> !goal.negated).forEach(goal -> goals.add(goal.toString()));
      for (int variable = VALUES; variable < VALUES + VARIABLES.size(); variable++) {
        boolean negates = body.stream().anyMatch(Goal::negated);
        if (groundsHead || negates || (variable != head.left && variable != head.right)) {
          goals.add("value(" + name(variable) + ")");
        }
      }
      body.stream().filter(Goal::negated).forEach(goal -> goals.add(goal.toString()));
      return head + " :- " + String.join(", ", goals) + ".\n";
    }
  }

  private static String name(int argument) {
    return argument < VALUES ? String.valueOf(argument) : VARIABLES.get(argument - VALUES);
  }

  private static int argument(Random random) {
    return random.nextInt(5) == 0
        ? random.nextInt(VALUES)
        : VALUES + random.nextInt(VARIABLES.size());
  }

  /** Predicates 0 and 1 are the lower stratum, which the other two may negate. */
  private static Rule rule(Random random, int predicate) {
    boolean upper = predicate >= 2;
    List<Guard> guards = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      guards.add(
          new Guard(
              argument(random),
              RELATIONS.get(random.nextInt(4)),
              argument(random),
              random.nextInt(2)));
    }
    List<Goal> body = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      boolean negated = upper && random.nextInt(5) == 0;
      body.add(
          new Goal(
              random.nextInt(upper && !negated ? PREDICATES : 2),
              negated,
              argument(random),
              argument(random)));
    }
    return new Rule(
        new Goal(predicate, false, argument(random), argument(random)),
        guards,
        body,
        random.nextBoolean());
  }

  private static BitSet model(List<Rule> rules) {
    BitSet model = new BitSet();
    for (int stratum = 0; stratum < 2; stratum++) {
      for (int size = -1; size != model.cardinality(); ) {
        size = model.cardinality();
        for (Rule rule : rules) {
          for (int code = 0;
              rule.head.predicate / 2 == stratum && code < VALUES * VALUES * VALUES;
              code++) {
            int[] valuation = {
              0, 1, 2, 3, code % VALUES, code / VALUES % VALUES, code / VALUES / VALUES
            };
            if (rule.guards.stream().allMatch(guard -> guard.holds(valuation))
                && rule.body.stream()
                    .allMatch(goal -> model.get(goal.fact(valuation)) != goal.negated)) {
              model.set(rule.head.fact(valuation));
            }
          }
        }
      }
    }
    return model;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tabledAnswersAreThoseOfTheLeastModel(boolean asFound) {
    int facts = 0;
    for (int seed = 0; seed < Integer.getInteger("tclp.trials", 80); seed++) {
      Random random = new Random(seed);
      List<Rule> rules =
          IntStream.range(0, 12).mapToObj(i -> rule(random, i % PREDICATES)).toList();
      String program =
          ":- table p0/2, p1/2, p2/2, p3/2.\nvalue(0). value(1). value(2). value(3).\n"
              + rules.stream()
                  .sorted(Comparator.comparing(rule -> rule.head.predicate))
                  .map(Rule::toString)
                  .collect(Collectors.joining());
      BitSet model = model(rules);
      facts += model.cardinality();
      try (Engine engine = Engine.builder().warnings(warning -> {}).build()) {
        engine.load("random.pl", program);
        for (int i = 0; i < PREDICATES; i++) {
          compare(engine, (seed + i) % PREDICATES, model, asFound, program);
        }
      }
    }
    assertThat(facts).isGreaterThan(500);
  }

  private static void compare(
      Engine engine, int predicate, BitSet model, boolean asFound, String program) {
    String goal = "p" + predicate + "(X, Y)";
    Query query = engine.query(goal + ", value(X), value(Y)").timeLimit(Duration.ofSeconds(60));
    Set<String> expected =
        model.stream()
            .filter(fact -> fact / VALUES / VALUES == predicate)
            .mapToObj(fact -> "X = " + fact / VALUES % VALUES + ", Y = " + fact % VALUES)
            .collect(Collectors.toSet());
    Stream<Answer> found = (asFound ? query.asFound() : query).stream();
    assertThat(found.map(Answer::toString).collect(Collectors.toSet()))
        .as(program + goal)
        .isEqualTo(expected);
    List<Answer> table = engine.query(goal).toList();
    for (Answer answer : table) {
      assertThat(table)
          .as(program + goal)
          .noneMatch(other -> other != answer && other.covers(answer));
    }
  }
}
