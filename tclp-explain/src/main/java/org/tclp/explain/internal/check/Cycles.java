package org.tclp.explain.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.internal.shared.Graph;

/** Finds the cycles of a graph. */
final class Cycles {
  private Cycles() {}

  /** The nodes that lie on a cycle, in the order of the map. */
  static <T> List<T> nodesOn(Map<T, List<T>> edges) {
    Map<T, Integer> components = components(edges);
    return edges.keySet().stream()
        .filter(
            node ->
                edges.getOrDefault(node, List.of()).stream()
                    .anyMatch(next -> Objects.equals(components.get(next), components.get(node))))
        .toList();
  }

  /** Numbers the keys of the map, alike if each reaches the other. */
  static <T> Map<T, Integer> components(Map<T, List<T>> edges) {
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
    numbers.replaceAll((node, number) -> components[number]);
    return numbers;
  }
}
