package org.tclp.explain.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the cycles of a graph, by Kosaraju's algorithm. */
final class Cycles {
  private Cycles() {}

  /** The nodes that lie on a cycle, in the order of the map. */
  static <T> List<T> nodesOn(Map<T, List<T>> edges) {
    Map<T, List<T>> reversed = new HashMap<>();
    edges.forEach(
        (from, targets) ->
            targets.forEach(
                to -> reversed.computeIfAbsent(to, unused -> new ArrayList<>()).add(from)));
    List<T> finished = new ArrayList<>();
    Set<T> seen = new HashSet<>();
    edges.keySet().forEach(node -> visit(node, edges, seen, finished));
    Collections.reverse(finished);
    seen.clear();
    Set<T> cyclic = new HashSet<>();
    for (T node : finished) {
      List<T> component = new ArrayList<>();
      visit(node, reversed, seen, component);
      if (component.size() > 1 || edges.getOrDefault(node, List.of()).contains(node)) {
        cyclic.addAll(component);
      }
    }
    return edges.keySet().stream().filter(cyclic::contains).toList();
  }

  /** Lists the unseen nodes that a node reaches, each after its successors. */
  private static <T> void visit(T start, Map<T, List<T>> edges, Set<T> seen, List<T> finished) {
    Deque<Map.Entry<T, Iterator<T>>> path = new ArrayDeque<>();
    if (seen.add(start)) {
      path.push(Map.entry(start, edges.getOrDefault(start, List.of()).iterator()));
    }
    while (!path.isEmpty()) {
      Iterator<T> successors = path.element().getValue();
      if (!successors.hasNext()) {
        finished.add(path.pop().getKey());
        continue;
      }
      T next = successors.next();
      if (seen.add(next)) {
        path.push(Map.entry(next, edges.getOrDefault(next, List.of()).iterator()));
      }
    }
  }
}
