package org.tclp.api.internal.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** A directed graph on the nodes from 0 up. Nothing here recurses. */
public final class Graph {
  private final int[][] successors;

  /** Each edge is the pair of its start and its end. */
  public Graph(int size, List<int[]> edges) {
    int[] degrees = new int[size];
    for (int[] edge : edges) {
      degrees[edge[0]]++;
    }
    successors = new int[size][];
    for (int node = 0; node < size; node++) {
      successors[node] = new int[degrees[node]];
    }
    for (int[] edge : edges) {
      successors[edge[0]][--degrees[edge[0]]] = edge[1];
    }
  }

  public int size() {
    return successors.length;
  }

  /** The array is shared, and must not be changed. */
  public int[] successors(int node) {
    return successors[node];
  }

  public Graph reversed() {
    List<int[]> edges = new ArrayList<>();
    for (int node = 0; node < size(); node++) {
      for (int next : successors[node]) {
        edges.add(new int[] {next, node});
      }
    }
    return new Graph(size(), edges);
  }

  /** Adds to {@code seen} all that a node reaches, going on only from nodes that pass the test. */
  public void walk(int start, BitSet seen, IntPredicate goBeyond) {
    if (seen.get(start)) {
      return;
    }
    seen.set(start);
    int[] pending = {start};
    for (int count = 1; count > 0; ) {
      int node = pending[--count];
      if (goBeyond.test(node)) {
        for (int next : successors[node]) {
          if (!seen.get(next)) {
            seen.set(next);
            pending = count < pending.length ? pending : Arrays.copyOf(pending, 2 * count);
            pending[count++] = next;
          }
        }
      }
    }
  }

  /**
   * Numbers the strongly connected components, by Kosaraju's algorithm. A component has a higher
   * number than any that it reaches, and the subtrees of a spanning forest are runs of numbers.
   *
   * @return each node's component
   */
  public int[] components() {
    int[] nodes = new int[size()];
    Arrays.setAll(nodes, node -> node);
    // The second search starts from the sources, so that its trees are as large as they can be.
    int[] finished = postorder(postorder(nodes));
    Graph reversed = reversed();
    int[] components = new int[size()];
    BitSet seen = new BitSet();
    int count = 0;
    for (int i = size() - 1; i >= 0; i--) {
      if (!seen.get(finished[i])) {
        int fromTop = count++;
        reversed.walk(
            finished[i],
            seen,
            node -> {
              components[node] = fromTop;
              return true;
            });
      }
    }
    for (int node = 0; node < size(); node++) {
      components[node] = count - 1 - components[node];
    }
    return components;
  }

  /** The nodes as a depth-first search finishes them, taking the roots from last to first. */
  private int[] postorder(int[] roots) {
    int[] order = new int[size()];
    int[] path = new int[size()];
    int[] tried = new int[size()];
    boolean[] seen = new boolean[size()];
    int count = 0;
    for (int i = roots.length - 1; i >= 0; i--) {
      int depth = seen[roots[i]] ? -1 : 0;
      seen[roots[i]] = true;
      path[0] = roots[i];
      while (depth >= 0) {
        int node = path[depth];
        if (tried[node] == successors[node].length) {
          order[count++] = node;
          depth--;
        } else {
          int next = successors[node][tried[node]++];
          if (!seen[next]) {
            seen[next] = true;
            path[++depth] = next;
          }
        }
      }
    }
    return order;
  }
}
