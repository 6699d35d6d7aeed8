package org.tclp.bench.internal.workload;

import java.util.Arrays;
import java.util.Random;

/** Programs without constraints, which other Prolog systems can run too. */
final class Datalog {
  private Datalog() {}

  /** Transitive closure, whose recursive clause ends in a call to {@code second}. */
  static Workload closure(Graph graph, String second) {
    String rules =
        ":- table reach/2.\nreach(X, Y) :- reach(X, Z), "
            + second
            + "(Z, Y).\nreach(X, Y) :- arc(X, Y).\n";
    String arcs = graph.facts(edge -> "arc(" + edge.from() + ", " + edge.to() + ")");
    return new Workload("herbrand", rules + arcs, "reach(X, Y)", graph.joinedPairs());
  }

  /** The pairs of nodes at one depth of a random tree. */
  static Workload sameGeneration(Random random, int nodes) {
    StringBuilder program =
        new StringBuilder(
            """
            :- table cousin/2.
            cousin(X, Y) :- parent(X, P), parent(Y, P).
            cousin(X, Y) :- cousin(P, Q), parent(X, P), parent(Y, Q).
            """);
    int[] depth = new int[nodes];
    long[] atDepth = new long[nodes];
    for (int child = 1; child < nodes; child++) {
      int parent = random.nextInt(child);
      depth[child] = depth[parent] + 1;
      atDepth[depth[child]]++;
      program.append("parent(").append(child).append(", ").append(parent).append(").\n");
    }
    return new Workload(
        "herbrand",
        program.toString(),
        "cousin(X, Y)",
        Arrays.stream(atDepth).map(count -> count * count).sum());
  }
}
