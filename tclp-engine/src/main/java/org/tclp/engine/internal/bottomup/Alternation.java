package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tclp.engine.internal.program.Predicate;

/**
 * The alternating fixpoint of a stratum. What is surely true grows, and what is possibly true
 * shrinks, until each covers its last turn. What lies between the two is undefined.
 */
final class Alternation {
  private final Stratum stratum;
  private final List<Rule> rules = new ArrayList<>();
  private final Interpretation sure;
  private final Program program;
  private final Scene scene;

  /** How many facts each relation had before this turn. */
  private final Map<Predicate, Integer> before = new HashMap<>();

  private Iteration turn;

  Alternation(Stratum stratum, Map<Predicate, Extent> extents, Program program, Scene scene) {
    this.stratum = stratum;
    this.program = program;
    this.scene = scene;
    stratum.predicates().forEach(predicate -> rules.addAll(program.rules(predicate)));
    sure = new Interpretation(extents);
    sure.opposite = stratum.loops() ? null : sure.possible(List.of());
    turn = new Iteration(rules, sure, program, scene);
  }

  /** Makes one round of true facts. False once the stratum has all its facts. */
  boolean advance() {
    if (turn.advance()) {
      return true;
    }
    if (!stratum.loops() && !readsUndefined()) {
      return false;
    }
    List<Predicate> derived = rules.stream().map(Rule::predicate).distinct().toList();
    Interpretation possible = sure.possible(derived);
    Iteration hoping = new Iteration(rules, possible, program, scene);
    while (hoping.advance()) {
      scene.cancellation().check();
    }
    if (!stratum.loops() || derived.stream().allMatch(predicate -> isStable(predicate, possible))) {
      for (Predicate predicate : derived) {
        Extent extent = sure.extentOf(predicate);
        extent.addUndefined(possible.extentOf(predicate));
        extent.seal();
      }
      return false;
    }
    derived.forEach(predicate -> before.put(predicate, sure.extentOf(predicate).answersSaved()));
    sure.opposite = possible;
    turn = new Iteration(rules, sure, program, scene);
    return true;
  }

  private boolean readsUndefined() {
    return rules.stream()
        .flatMap(rule -> Stream.concat(rule.calls().stream(), rule.negatedCalls().stream()))
        .anyMatch(
            call -> sure.stores(call.predicate) && sure.extentOf(call.predicate).hasUndefined);
  }

  private boolean isStable(Predicate predicate, Interpretation possible) {
    Extent truths = sure.extentOf(predicate);
    Extent hopes = possible.extentOf(predicate);
    int old = before.getOrDefault(predicate, 0);
    return sure.opposite != null
        && truths.includes(old, truths, old)
        && hopes.includes(hopes.answersSaved(), sure.opposite.extentOf(predicate), 0);
  }
}
