package org.tclp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** Aggregates on random cyclic graphs against Floyd and Warshall and against brute force. */
class AggregatesTest {
  private static final int NODES = 6;
  private static final int FAR = 1000;
  private static final Setup DEFAULTS = new Setup("");

  /** The cost of going from a to b falls from 7 to 5. */
  private static final String FARES =
      """
      :- table best(_, min), via/2.
      fare(a, b, 7). fare(a, c, 2). fare(c, b, 3). fare(b, a, 1).
      via(Y, C) :- best(Y, C).
      best(Y, C) :- fare(a, Y, C).
      best(Y, C) :- via(Z, A), fare(Z, Y, B), C is A + B.
      """;

  private final Random random = new Random(Long.getLong("tclp.seed", 1));

  private record Edge(int from, int to, int cost, int time) {}

  private List<Edge> graph(StringBuilder program) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Edge edge =
          new Edge(
              random.nextInt(NODES), random.nextInt(NODES), random.nextInt(9), random.nextInt(9));
      edges.add(edge);
      program.append("edge(%d, %d, %d, %d).\n".formatted(edge.from, edge.to, edge.cost, edge.time));
    }
    return edges;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table d(_, _, min)",
        "table d(index, +, lattice(least/3))",
        "table d(_, _, po((<)/2))",
        "agg_entail d(_, _, =<)",
        "agg_join d(_, _, least)"
      })
  void shortestPaths(String declaration) {
    List<String> recursions =
        List.of(
            "d(X, Z, A), edge(Z, Y, B, _)",
            "edge(X, Z, A, _), d(Z, Y, B)",
            "d(X, Z, A), d(Z, Y, B)",
            "plain(X, Z, A), plain(Z, Y, B)");
    for (String recursion : recursions) {
      for (String setting : List.of("", "calls=off", "answers=keep call-projection=widen")) {
        StringBuilder program = new StringBuilder(":- " + declaration + ".\n:- table plain/3.\n");
        program.append("least(A, B, C) :- C is min(A, B).\nplain(X, Y, C) :- d(X, Y, C).\n");
        program.append("d(X, Y, C) :- " + recursion + ", C is A + B.\n");
        program.append("d(X, Y, C) :- edge(X, Y, C, _).\n");
        List<String> expected = distances(graph(program));
        for (String goal :
            List.of(
                "d(X, Y, C)",
                "plain(X, Y, C)",
                "between(0, 5, X), d(X, Y, C)",
                "_ = X-Y, between(0, 5, X), between(0, 50, C), plain(X, Y, C)")) {
          assertThat(new Setup(setting).answers(program.toString(), goal))
              .as(setting + "\n" + program + goal)
              .containsExactlyInAnyOrderElementsOf(expected);
        }
      }
    }
  }

  private static List<String> distances(List<Edge> edges) {
    int[][] least = new int[NODES][NODES];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, FAR));
    edges.forEach(e -> least[e.from][e.to] = Math.min(least[e.from][e.to], e.cost));
    List<String> answers = new ArrayList<>();
    for (int via = 0; via <= NODES; via++) {
      for (int from = 0; from < NODES; from++) {
        for (int to = 0; to < NODES; to++) {
          if (via < NODES) {
            least[from][to] = Math.min(least[from][to], least[from][via] + least[via][to]);
          } else if (least[from][to] < FAR) {
            answers.add("X = " + from + ", Y = " + to + ", C = " + least[from][to]);
          }
        }
      }
    }
    return answers;
  }

  @Test
  void twoOrdersKeepTheParetoFront() {
    for (int i = 0; i < 20; i++) {
      StringBuilder program = new StringBuilder(":- agg_entail trip(_, =<, =<).\ntrip(0, 0, 0).\n");
      program.append("trip(Y, C, T) :- trip(X, A, S), edge(X, Y, B, U), C is A + B, T is S + U.\n");
      Set<Edge> trips = new HashSet<>();
      walk(new Edge(0, 0, 0, 0), graph(program), NODES, trips);
      List<String> front =
          trips.stream()
              .filter(trip -> trips.stream().noneMatch(other -> beats(other, trip)))
              .map(trip -> "Y = " + trip.to + ", C = " + trip.cost + ", T = " + trip.time)
              .toList();
      assertThat(DEFAULTS.answers(program.toString(), "trip(Y, C, T)"))
          .containsExactlyInAnyOrderElementsOf(front);
    }
  }

  private static void walk(Edge trip, List<Edge> edges, int steps, Set<Edge> trips) {
    trips.add(trip);
    for (Edge edge : edges) {
      if (steps > 0 && edge.from == trip.to) {
        Edge longer = new Edge(0, edge.to, trip.cost + edge.cost, trip.time + edge.time);
        walk(longer, edges, steps - 1, trips);
      }
    }
  }

  private static boolean beats(Edge one, Edge other) {
    return !one.equals(other)
        && one.to == other.to
        && one.cost <= other.cost
        && one.time <= other.time;
  }

  @ParameterizedTest
  @CsvSource(
      value = {
        ":- table p(min, max, first, last). p(2, 2, a, a). p(1, 1, b, b). p(3, 3, c, c). | p(A, B, C, D) | [A = 1, B = 3, C = a, D = c]",
        ":- table p(last). p(1). p(X) :- p(Y), X is 3 - Y. | p(X) | [X = 2]",
        ":- table p(-). p(a). p(f(X)) :- p(X). | p(X) | [X = a]",
        ":- table p(min). p(1). p(2). | p(2) | []",
        ":- table p(min). p(1). p(2). | X #> 1, p(X) | []",
        ":- table p(_, min). p(1, 1). p(1, 0). p(2, 2). | p(X, X) | [X = 2]",
        ":- table p(_, _, min). p(a, a, 4). p(X, X, 0). p(b, b, 1). | p(X, Y, C) | [X = Y, C = 0]",
        ":- table p(_, min). p(X, 1) :- X #< 0. p(3, 2). | p(X, C) | [C = 1, X #< 0, X = 3, C = 2]",
        ":- table p(lattice(j/3)). j(_, _, _) :- fail. p(1). p(2). | p(X) | [X = 1]",
        ":- agg_join p(j). j(A-B, B-C, A-C). j(B-C, A-B, A-C). p(1-2). p(3-4). p(7-8). p(2-3). | p(X) | [X = 7-8, X = 1-4]",
        ":- agg_entail p(near(5)). near(T, A, B) :- abs(A - T) < abs(B - T). p(1). p(4). p(6). | p(X) | [X = 4, X = 6]"
      },
      delimiter = '|')
  void modes(String program, String goal, String answers) {
    assertThat(DEFAULTS.answers(program, goal)).hasToString(answers);
  }

  @ParameterizedTest
  @CsvSource(
      value = {
        ":- table p(_, min). p(a, X) :- X #> 1. | argument 2 of p/2 is aggregated",
        ":- table p(_, min). p(_, 5). p(a, 3). | keys overlap",
        ":- table p(_, mean). | unknown table mode mean",
        ":- table p(sum, po(o/2)). | cannot both sum",
        ":- table p(_, lattice(j/2)). | needs a predicate Name/3",
        ":- table p(_, po(o/2)). p(a, 1). p(a, 2). | unknown predicate o/2",
        ":- table p(_, min) as widen. | cannot be widened",
        ":- agg_entail p/2. | write a head"
      },
      delimiter = '|')
  void errors(String program, String message) {
    assertThatThrownBy(() -> DEFAULTS.answers(program, "p(K, V)"))
        .isInstanceOf(ProgramException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"best(Y, C)", "via(Y, C)"})
  void noInterimValueIsAnAnswer(String goal) {
    try (Engine engine = DEFAULTS.load(FARES)) {
      assertThat(engine.query(goal).asFound().stream().map(Answer::toString))
          .containsExactlyInAnyOrder("Y = a, C = 6", "Y = b, C = 5", "Y = c, C = 2");
    }
    try (Engine engine = DEFAULTS.load(FARES + "best(_, _) :- via(a, _), stop.")) {
      engine.define(
          "stop",
          0,
          arguments -> {
            engine.cancel();
            return List.of();
          });
      assertThatThrownBy(() -> engine.query(goal).partialAnswersOnStop().next())
          .isInstanceOf(StoppedException.class);
    }
  }

  @Test
  void aLoopThatChangesWhatItUsesStillFinishes() {
    String program =
        FARES
            + """
            :- dynamic visits/1.
            visits(0).
            visit :- retract(visits(N)), !, M is N + 1, assertz(visits(M)).
            via(_, _) :- visit, fail.
            best(_, _) :- visits(_), visit, fail.
            """;
    assertThat(DEFAULTS.answers(program, "via(Y, C)"))
        .containsExactlyInAnyOrder("Y = a, C = 6", "Y = b, C = 5", "Y = c, C = 2");
  }

  @Test
  void aTableThatOnlyUsesAnAggregateStillStreams() {
    String program =
        FARES + ":- table from/1. from(C) :- best(b, C). from(N) :- from(M), N is M + 1.";
    try (Engine engine = DEFAULTS.load(program)) {
      assertThat(engine.query("from(N)").asFound().stream().limit(2).map(Answer::toString))
          .containsExactly("N = 5", "N = 6");
    }
  }
}
