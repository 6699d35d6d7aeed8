package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tclp.api.internal.shared.Graph;
import org.tclp.engine.internal.program.Predicate;

/**
 * Predicates that are evaluated together, once those of the strata below have their facts.
 *
 * @param loops whether they negate each other
 */
record Stratum(List<Predicate> predicates, boolean loops) {
  private record Dependency(int caller, int callee, boolean negative) {}

  /**
   * The strata, lowest first. Each predicate is as high as it can be, so a program without negation
   * is one stratum with its query, and an endless relation holds back no answer needlessly.
   */
  static List<Stratum> of(Program program) {
    List<Predicate> all = new ArrayList<>(List.of(program.query().predicate()));
    all.addAll(program.stored());
    List<Dependency> dependencies = dependencies(all, program);
    int[] components =
        new Graph(
                all.size(),
                dependencies.stream().map(one -> new int[] {one.caller, one.callee}).toList())
            .components();
    BitSet looping = new BitSet();
    for (Dependency one : dependencies) {
      if (one.negative && components[one.caller] == components[one.callee]) {
        looping.set(components[one.caller]);
      }
    }
    int[] depths = new int[all.size()];
    dependencies.sort(Comparator.comparingInt(one -> -components[one.caller]));
    for (Dependency one : dependencies) {
      int from = components[one.caller];
      int to = components[one.callee];
      boolean below = from != to && (one.negative || looping.get(from) || looping.get(to));
      depths[to] = Math.max(depths[to], depths[from] + (below ? 1 : 0));
    }
    // Of one depth, those that loop need none of the others, and go first.
    Map<Integer, Stratum> strata = new TreeMap<>(Comparator.reverseOrder());
    for (int i = 0; i < all.size(); i++) {
      boolean loops = looping.get(components[i]);
      strata
          .computeIfAbsent(
              2 * depths[components[i]] + (loops ? 1 : 0),
              unused -> new Stratum(new ArrayList<>(), loops))
          .predicates
          .add(all.get(i));
    }
    return List.copyOf(strata.values());
  }

  private static List<Dependency> dependencies(List<Predicate> all, Program program) {
    Map<Predicate, Integer> numbers = new HashMap<>();
    all.forEach(predicate -> numbers.put(predicate, numbers.size()));
    List<Dependency> dependencies = new ArrayList<>();
    for (int caller = 0; caller < all.size(); caller++) {
      for (Rule rule : program.rules(all.get(caller))) {
        for (boolean negative : List.of(false, true)) {
          for (Step.Call call : negative ? rule.negatedCalls() : rule.calls()) {
            Integer callee = numbers.get(call.predicate);
            if (callee != null) {
              dependencies.add(new Dependency(caller, callee, negative));
            }
          }
        }
      }
    }
    return dependencies;
  }
}
