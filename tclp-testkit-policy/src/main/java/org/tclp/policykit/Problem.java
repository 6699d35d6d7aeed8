package org.tclp.policykit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.tclp.api.term.Term;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

/**
 * A random program and a query on {@code K}, {@code X} and {@code Y}. Its numbers are bounded and
 * its constraints are gaps, so that it finishes, and every numeric domain takes it.
 *
 * @param table the directive that the forest is given; the fixpoint has plain tables
 * @param minimises whether only the least {@code Y} counts for each {@code K} and {@code X}
 */
record Problem(
    String table, String clauses, String query, boolean declaresPolicy, boolean minimises) {
  private static final int TOP = 6;
  private static final int LONGEST = 40;
  private static final List<String> KEYS = List.of("a", "b", "f(a)", "K", "K");
  private static final List<String> NUMBERS = List.of("X", "Y", "Z");

  /** The option, unless it is empty, is declared for one of the two predicates. */
  static Problem ofConstraints(Random random, String option) {
    StringBuilder clauses = new StringBuilder("key(a). key(b). key(f(a)).\n");
    for (String name : List.of("p", "q")) {
      for (int rule = 0; rule < 6; rule++) {
        clauses.append(rule(name, rule / 2, random));
      }
    }
    String table = option.isEmpty() ? "p/3, q/3" : "(p/3 as " + option + "), q/3";
    String query =
        (random.nextBoolean() ? "" : constraint(random).replace('Z', 'Y') + ", ") + "p(K, X, Y)";
    return new Problem(table, clauses.toString(), query, !option.isEmpty(), false);
  }

  private static String rule(String name, int calls, Random random) {
    List<String> body = new ArrayList<>();
    for (int call = 0; call < calls; call++) {
      body.add(
          "%s(%s, %s, %s)"
              .formatted(
                  random.nextBoolean() ? "p" : "q",
                  any(KEYS, random),
                  any(NUMBERS, random),
                  any(NUMBERS, random)));
    }
    for (int constraint = 0; constraint < 3; constraint++) {
      body.add(constraint(random));
    }
    Collections.shuffle(body, random);
    NUMBERS.forEach(number -> body.add(0, number + " #>= 0, " + number + " #=< " + TOP));
    return "%s(%s, X, Y) :- %s, key(K).%n"
        .formatted(name, any(KEYS, random), String.join(", ", body));
  }

  private static String constraint(Random random) {
    String left = any(NUMBERS, random);
    return switch (random.nextInt(4)) {
      case 0 -> left + " #= " + random.nextInt(TOP + 1);
      case 1 -> left + " #>= " + random.nextInt(TOP);
      case 2 -> left + " #=< " + (1 + random.nextInt(TOP));
      default ->
          left
              + " + "
              + random.nextInt(3)
              + " #=< "
              + any(NUMBERS.stream().filter(other -> !other.equals(left)).toList(), random);
    };
  }

  /** Distances in a cyclic graph, by left or right recursion. */
  static Problem ofDistances(Random random) {
    StringBuilder clauses = new StringBuilder("p(K, X, Y) :- road(K, X, Y).\np(K, X, Y) :- ");
    clauses.append(
        random.nextBoolean() ? "p(K, Z, A), road(Z, X, B)" : "road(K, Z, A), p(Z, X, B)");
    clauses.append(", Y is A + B, Y =< " + LONGEST + ".\n");
    for (int road = 0; road < 2 * TOP; road++) {
      clauses.append(
          "road(%d, %d, %d).%n"
              .formatted(random.nextInt(TOP), random.nextInt(TOP), 1 + random.nextInt(9)));
    }
    return new Problem(
        "p(_, _, min)", clauses.toString(), "between(0, " + TOP + ", K), p(K, X, Y)", false, true);
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  Set<String> solutions(Engine engine, boolean asFound, Duration patience) {
    engine.load("the program", ":- table " + table + ".\n" + clauses);
    Query running = engine.query(query).timeLimit(patience);
    return points(engine, (asFound ? running.asFound() : running).toList());
  }

  Set<String> solutionsByFixpoint(String domain) {
    try (Engine engine = Engine.builder().domains(domain).set("evaluation", "bottom-up").build()) {
      engine.load("the program", ":- table p/3.\n" + clauses);
      List<Answer> answers = engine.query(query).toList();
      return points(engine, minimises ? least(answers) : answers);
    }
  }

  private static List<Answer> least(List<Answer> answers) {
    Map<List<Term>, Answer> byKeys = new HashMap<>();
    BinaryOperator<Answer> lower =
        BinaryOperator.minBy(Comparator.comparing(answer -> answer.number("Y").orElseThrow()));
    answers.forEach(
        answer -> byKeys.merge(List.of(answer.get("K"), answer.get("X")), answer, lower));
    return List.copyOf(byKeys.values());
  }

  /** The integer solutions of the answers, in and just around the bounds. */
  private Set<String> points(Engine engine, List<Answer> answers) {
    String sample =
        minimises
            ? ""
            : ", between(-1, %1$d, _X), between(-1, %1$d, _Y), X = _X, Y = _Y".formatted(TOP + 1);
    Set<String> points = new TreeSet<>();
    for (Answer answer : answers) {
      for (Answer point : engine.query(answer + sample)) {
        points.add("p(%s, %s, %s)".formatted(point.get("K"), point.get("X"), point.get("Y")));
      }
    }
    return points;
  }

  @Override
  public String toString() {
    return ":- table " + table + ".\n" + clauses + "?- " + query + ".";
  }
}
