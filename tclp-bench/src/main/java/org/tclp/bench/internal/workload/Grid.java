package org.tclp.bench.internal.workload;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;

/** Distances from one corner of a street grid. The order of consumption decides their cost. */
final class Grid {
  private record Visit(int node, long distance) {}

  private Grid() {}

  /** By answer entailment. */
  static Workload bounds(Graph streets) {
    String rules =
        """
        :- table far/2.
        far(0, D) :- D #>= 0.
        far(Y, D) :- far(X, E), street(X, Y, W), D #>= E + W.
        """;
    return new Workload("rational", rules + facts(streets), "far(Y, D)", distances(streets).size());
  }

  /** By the mode {@code min}. */
  static Workload least(Graph streets) {
    String rules =
        """
        :- table far(_, min).
        far(0, 0).
        far(Y, D) :- far(X, E), street(X, Y, W), D is E + W.
        """;
    long sum = distances(streets).values().stream().mapToLong(Long::longValue).sum();
    return new Workload(
        "herbrand", rules + facts(streets), "aggregate_all(sum(D), far(_, D), " + sum + ")", 1);
  }

  private static String facts(Graph streets) {
    return streets.facts(
        edge -> "street(" + edge.from() + ", " + edge.to() + ", " + edge.weight() + ")");
  }

  /** Dijkstra's algorithm. */
  private static Map<Integer, Long> distances(Graph streets) {
    Map<Integer, List<Graph.Edge>> leaving =
        streets.edges().stream().collect(Collectors.groupingBy(Graph.Edge::from));
    Map<Integer, Long> distances = new HashMap<>();
    Queue<Visit> pending = new PriorityQueue<>(Comparator.comparingLong(Visit::distance));
    for (Visit visit = new Visit(0, 0); visit != null; visit = pending.poll()) {
      if (distances.putIfAbsent(visit.node, visit.distance) == null) {
        for (Graph.Edge edge : leaving.getOrDefault(visit.node, List.of())) {
          pending.add(new Visit(edge.to(), visit.distance + edge.weight()));
        }
      }
    }
    return distances;
  }
}
