package org.tclp.explain.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.internal.shared.Graph;

/** Finds the cycles of a graph. */
final class Cycles {
  private Cycles() {}

  /** The nodes that lie on a cycle, in the order of the map. */
  static <T> List<T> nodesOn(Map<T, List<T>> edges) {
    List<T> nodes = List.copyOf(edges.keySet());
    Map<T, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    List<int[]> pairs = new ArrayList<>();
    for (int from = 0; from < nodes.size(); from++) {
      for (T target : edges.getOrDefault(nodes.get(from), List.of())) {
        Integer to = numbers.get(target);
        if (to != null) {
          pairs.add(new int[] {from, to});
        }
      }
    }
    int[] components = new Graph(nodes.size(), pairs).components();
    return pairs.stream()
        .filter(pair -> components[pair[0]] == components[pair[1]])
        .map(pair -> nodes.get(pair[0]))
        .distinct()
        .toList();
  }
}
