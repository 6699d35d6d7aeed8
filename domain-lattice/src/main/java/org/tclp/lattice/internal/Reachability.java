package org.tclp.lattice.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.internal.shared.Graph;

/**
 * Answers whether one node of an acyclic graph reaches another, in memory linear in the graph.
 *
 * <p>Each node is labelled with the runs of numbers that it reaches: one run in a tree, a few where
 * branches merge. A node whose label would grow too long is a <em>hub</em>. Labels refer to a hub
 * by name. A question about a hub is answered by a search back from the target, until such searches
 * have cost a fair part of one full walk; then all that the hub reaches is cached as a bit set.
 */
final class Reachability {
  private static final int MAX_RUNS = 48;
  private static final int MAX_HUBS = 4;
  private static final int SEARCH_OVERHEAD = 64;
  private static final long MAX_CACHED_BITS = 8L * (32 << 20);
  private static final long[] NO_RUNS = {};
  private static final int[] NO_HUBS = {};

  private final Graph graph;

  /** For each node, ascending runs that do not touch: the first number, then the last. */
  private final long[][] runs;

  private final int[][] hubs;
  private final Map<Integer, BitSet> cache = new LinkedHashMap<>(16, 0.75f, true);

  /** The length of the longest path from each node. Only a higher node can reach another. */
  private final int[] heights;

  /** For each hub, the steps taken on its behalf since it was last cached. */
  private final int[] spent;

  private @Nullable Graph reversed;
  private long steps;

  /**
   * Labels the graph.
   *
   * @param targets only the nodes below this number are asked for
   * @param order all the nodes, each after those that it reaches
   */
  Reachability(Graph graph, int targets, int[] order) {
    this.graph = graph;
    runs = new long[graph.size()][];
    hubs = new int[graph.size()][];
    heights = new int[graph.size()];
    spent = new int[graph.size()];
    for (int node : order) {
      for (int next : graph.successors(node)) {
        heights[node] = Math.max(heights[node], heights[next] + 1);
      }
      runs[node] = mergedRuns(node, node < targets);
      hubs[node] = mergedHubs(node);
      if (runs[node].length > MAX_RUNS || hubs[node].length > MAX_HUBS) {
        runs[node] = NO_RUNS;
        hubs[node] = new int[] {node};
      }
    }
  }

  boolean reaches(int node, int target) {
    long[] label = runs[node];
    int after = -1 - Arrays.binarySearch(label, run(target, Integer.MAX_VALUE));
    if (after > 0 && last(label[after - 1]) >= target) {
      return true;
    }
    for (int hub : hubs[node]) {
      if (target == hub
          || (target < hub && heights[target] < heights[hub] && hubReaches(hub, target))) {
        return true;
      }
    }
    return false;
  }

  /** How many nodes were visited for questions that the labels left open. */
  long steps() {
    return steps;
  }

  private boolean hubReaches(int hub, int target) {
    BitSet reached = cache.get(hub);
    if (reached == null && spent[hub] < graph.size() / 4) {
      return searchBack(hub, target);
    }
    return (reached == null ? cacheReach(hub) : reached).get(target);
  }

  private boolean searchBack(int hub, int target) {
    if (reversed == null) {
      reversed = graph.reversed();
    }
    BitSet seen = new BitSet();
    reversed.walk(target, seen, node -> heights[node] < heights[hub] && !seen.get(hub));
    int visited = seen.cardinality();
    steps += visited;
    spent[hub] += visited + SEARCH_OVERHEAD;
    return seen.get(hub);
  }

  private BitSet cacheReach(int hub) {
    BitSet reached = new BitSet(graph.size());
    graph.walk(hub, reached, node -> true);
    steps += reached.cardinality();
    spent[hub] = 0;
    if ((long) cache.size() * graph.size() > MAX_CACHED_BITS) {
      cache.remove(cache.keySet().iterator().next());
    }
    cache.put(hub, reached);
    return reached;
  }

  private long[] mergedRuns(int node, boolean withItself) {
    int count = withItself ? 1 : 0;
    for (int next : graph.successors(node)) {
      count += runs[next].length;
    }
    if (count == 0) {
      return NO_RUNS;
    }
    long[] all = new long[count];
    all[count - 1] = run(node, node);
    int filled = 0;
    for (int next : graph.successors(node)) {
      System.arraycopy(runs[next], 0, all, filled, runs[next].length);
      filled += runs[next].length;
    }
    Arrays.sort(all);
    int top = 0;
    for (long run : all) {
      if (first(run) > last(all[top]) + 1) {
        all[++top] = run;
      } else {
        all[top] = run(first(all[top]), Math.max(last(all[top]), last(run)));
      }
    }
    return Arrays.copyOf(all, top + 1);
  }

  /** The distinct hubs of the successors. It stops once there are too many. */
  private int[] mergedHubs(int node) {
    int[] merged = NO_HUBS;
    for (int next : graph.successors(node)) {
      for (int hub : hubs[next]) {
        if (merged.length <= MAX_HUBS && Arrays.binarySearch(merged, hub) < 0) {
          merged = Arrays.copyOf(merged, merged.length + 1);
          merged[merged.length - 1] = hub;
          Arrays.sort(merged);
        }
      }
    }
    return merged;
  }

  private static long run(int first, int last) {
    return ((long) first << 32) | last;
  }

  private static int first(long run) {
    return (int) (run >> 32);
  }

  private static int last(long run) {
    return (int) run;
  }
}
