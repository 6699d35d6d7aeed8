package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;

/** Finds the fewest edges that describe a zone. */
final class Reduction {
  private Reduction() {}

  /**
   * Nodes at constant distances form a class. Each gets an exact edge to the first of its class,
   * the leader. Between leaders no cycle has length 0, so an edge is needed unless a path through a
   * third leader is as short.
   */
  static List<Edge> of(Zone zone) {
    List<Edge> edges = new ArrayList<>();
    int[] leaders = new int[zone.size()];
    int count = 1;
    for (int node = 1; node < zone.size(); node++) {
      Edge equality = null;
      for (int i = 0; i < count && equality == null; i++) {
        equality = equality(zone, node, leaders[i]);
      }
      if (equality == null) {
        leaders[count++] = node;
      } else {
        edges.add(equality);
      }
    }
    leaders = Arrays.copyOf(leaders, count);
    for (int later = 1; later < count; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        addIfNeeded(zone, leaders, earlier, later, edges);
        addIfNeeded(zone, leaders, later, earlier, edges);
      }
    }
    return edges;
  }

  private static @Nullable Edge equality(Zone zone, int node, int leader) {
    Rational distance = zone.cell(node, leader);
    return distance != null && distance.negate().equals(zone.cell(leader, node))
        ? new Edge(node, leader, distance, true)
        : null;
  }

  private static void addIfNeeded(Zone zone, int[] leaders, int start, int end, List<Edge> edges) {
    int from = leaders[start];
    int to = leaders[end];
    Rational bound = zone.cell(from, to);
    if (bound == null) {
      return;
    }
    // In a long chain, a node between the two ends is the likeliest stop.
    int first = Math.min(start, end);
    for (int i = 1; i < leaders.length; i++) {
      int stop = leaders[(first + i) % leaders.length];
      if (bound.equals(Differences.sum(zone.cell(from, stop), zone.cell(stop, to)))) {
        return;
      }
    }
    edges.add(Edge.atMost(from, to, bound));
  }
}
