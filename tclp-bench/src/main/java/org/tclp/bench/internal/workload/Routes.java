package org.tclp.bench.internal.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lengths of paths in a graph. */
final class Routes {
  private static final String BASE = ":- table dist/3.\ndist(X, Y, D) :- edge(X, Y, D).\n";
  private static final String LEFT =
      "dist(X, Y, D) :- A #> 0, B #> 0, D #= A + B, dist(X, Z, A), edge(Z, Y, B).\n";
  private static final String RIGHT =
      "dist(X, Y, D) :- edge(X, Z, A), B #> 0, D #= A + B, dist(Z, Y, B).\n";

  private Routes() {}

  /** Every length below a bound. The answers are ground. */
  static Workload exact(Graph graph, int bound, boolean leftRecursive) {
    int[][] longest = longestByShortest(graph, bound, false);
    long answers =
        Arrays.stream(longest)
            .skip(1)
            .flatMapToInt(Arrays::stream)
            .filter(high -> high > 0)
            .count();
    return new Workload(
        "rational", BASE + (leftRecursive ? LEFT : RIGHT) + weighted(graph), below(bound), answers);
  }

  /** Each edge's length is an open interval, so answers cover one another. */
  static Workload ranges(Graph graph, int bound) {
    int[][] longest = longestByShortest(graph, bound, true);
    long answers = 0;
    for (int node = 0; node < graph.nodes(); node++) {
      List<Interval> found = new ArrayList<>();
      for (int low = 1; low < bound; low++) {
        if (longest[low][node] > 0) {
          found.add(new Interval(low, longest[low][node]));
        }
      }
      answers += Interval.widest(found).size();
    }
    String edges =
        graph.facts(
            edge ->
                "edge(n%d, n%d, D) :- D #> %d, D #< %d"
                    .formatted(edge.from(), edge.to(), edge.weight(), edge.weight() + slack(edge)));
    return new Workload("rational", BASE + LEFT + edges, below(bound), answers);
  }

  /** All shortest distances, by answer entailment alone. Every numeric domain can run it. */
  static Workload shortest(Graph graph) {
    String rules =
        """
        :- table within/3.
        within(X, Y, D) :- edge(X, Y, W), D #>= W.
        within(X, Y, D) :- within(X, Z, E), edge(Z, Y, W), D #>= E + W.
        """;
    return new Workload(
        "rational", rules + weighted(graph), "within(X, Y, D)", graph.joinedPairs());
  }

  /** By least length and node: the greatest length of a path from node 0, or 0 if there is none. */
  private static int[][] longestByShortest(Graph graph, int bound, boolean withSlack) {
    int[][] longest = new int[bound][graph.nodes()];
    for (int low = 0; low < bound; low++) {
      for (Graph.Edge edge : graph.edges()) {
        int before = longest[low][edge.from()];
        int later = low + edge.weight();
        if (later < bound && (before > 0 || (low == 0 && edge.from() == 0))) {
          int high = Math.min(bound, before + edge.weight() + (withSlack ? slack(edge) : 0));
          longest[later][edge.to()] = Math.max(longest[later][edge.to()], high);
        }
      }
    }
    return longest;
  }

  private static int slack(Graph.Edge edge) {
    return 1 + (edge.from() + edge.to()) % 3;
  }

  private static String weighted(Graph graph) {
    return graph.facts(
        edge -> "edge(n%d, n%d, %d)".formatted(edge.from(), edge.to(), edge.weight()));
  }

  private static String below(int bound) {
    return "D #< " + bound + ", dist(n0, Y, D)";
  }
}
