package org.tclp.bench.internal.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A weighted graph on the nodes from 0 up. */
record Graph(int nodes, List<Edge> edges) {
  record Edge(int from, int to, int weight) {}

  /** A ring, so that each node reaches all, with random chords. */
  static Graph cyclic(Random random, int nodes, int degree, int heaviest) {
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < nodes; from++) {
      Set<Integer> targets = new TreeSet<>(Set.of((from + 1) % nodes));
      while (targets.size() < degree) {
        targets.add(random.nextInt(nodes));
      }
      for (int to : targets) {
        edges.add(new Edge(from, to, 1 + random.nextInt(heaviest)));
      }
    }
    return new Graph(nodes, edges);
  }

  /** Streets in both directions between the neighbours of a square. */
  static Graph grid(Random random, int side) {
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < side * side; from++) {
      for (int to : new int[] {from + 1, from + side, from - 1, from - side}) {
        if (to >= 0 && to < side * side && (to / side == from / side || to % side == from % side)) {
          edges.add(new Edge(from, to, 1 + random.nextInt(100)));
        }
      }
    }
    return new Graph(side * side, edges);
  }

  /** The edges that lead to a higher node. */
  Graph forwards() {
    return new Graph(nodes, edges.stream().filter(edge -> edge.from < edge.to).toList());
  }

  /** The number of pairs that a path joins, if the ring or its forward part is there. */
  long joinedPairs() {
    boolean acyclic = edges.stream().allMatch(edge -> edge.from < edge.to);
    return acyclic ? nodes * (nodes - 1L) / 2 : (long) nodes * nodes;
  }

  String facts(Function<Edge, String> clause) {
    return edges.stream().map(clause).collect(Collectors.joining(".\n", "", ".\n"));
  }
}
