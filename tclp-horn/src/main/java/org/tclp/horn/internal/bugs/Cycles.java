package org.tclp.horn.internal.bugs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.smt.Smt;

/** Watches derivations for a sequence of rules that comes twice in a row, and accelerates it. */
final class Cycles {
  private static final int LONGEST = 12;
  private static final int MOST_LEARNT = 48;

  private final List<Rule> rules;
  private final Set<Object> learnt = new HashSet<>();
  private final Map<List<Integer>, Integer> sightings = new HashMap<>();

  /** Learnt rules are appended to the list. */
  Cycles(List<Rule> rules) {
    this.rules = rules;
  }

  /** Learns a rule from the end of a derivation, if it can. */
  void inspect(Derivation derivation, Smt smt, Function<Derivation, Replay> replay) {
    List<Derivation> path = new ArrayList<>(List.of(derivation));
    List<Integer> latest = new ArrayList<>();
    while (latest.size() < 2 * LONGEST && path.get(latest.size()).premises.size() == 1) {
      Derivation node = path.get(latest.size());
      latest.add(node.rule);
      path.add(node.premises.get(0));
    }
    for (int length = 1; 2 * length <= latest.size() && learnt.size() < MOST_LEARNT; length++) {
      List<Integer> word = latest.subList(0, length);
      if (word.equals(latest.subList(length, 2 * length)) && isDue(word)) {
        Rule cycle = compose(word);
        Rule fast =
            cycle == null ? null : Acceleration.of(smt, cycle, replay.apply(path.get(length)));
        if (fast != null && learnt.add(fast.key())) {
          rules.add(fast);
          return;
        }
      }
    }
  }

  /** A cycle is tried in one rotation only, and ever more rarely. */
  private boolean isDue(List<Integer> word) {
    return word.get(0).equals(Collections.max(word))
        && Integer.bitCount(sightings.merge(List.copyOf(word), 1, Integer::sum)) == 1;
  }

  private @Nullable Rule compose(List<Integer> latestFirst) {
    Rule cycle = rules.get(latestFirst.get(0));
    for (int i = 1; i < latestFirst.size() && cycle != null; i++) {
      cycle = cycle.unfold(0, rules.get(latestFirst.get(i)));
    }
    return cycle;
  }
}
