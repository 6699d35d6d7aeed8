package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tclp.api.term.Bindings;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Stores;

/**
 * Iterates the operator of Definition 7 for some rules, until it adds nothing. It is semi-naive:
 * after the first round, every derivation uses a fact of the round before.
 */
final class Iteration {
  private final List<Rule> rules;
  private final Interpretation interpretation;
  private final Program program;
  private final Scene scene;
  private final Bindings bindings = new Bindings();

  /** The versions of rules that start from a predicate's new facts. */
  private final Map<Predicate, List<Rule>> triggered = new HashMap<>();

  private Set<Predicate> growing = new LinkedHashSet<>();
  private boolean started;

  Iteration(List<Rule> rules, Interpretation interpretation, Program program, Scene scene) {
    this.rules = rules;
    this.interpretation = interpretation;
    this.program = program;
    this.scene = scene;
    rules.forEach(rule -> triggered.putIfAbsent(rule.predicate(), new ArrayList<>()));
    for (Rule rule : rules) {
      for (Step.Call call : rule.calls()) {
        List<Rule> versions = triggered.get(call.predicate);
        if (versions != null) {
          versions.add(rule.startingFrom(call, program));
        }
      }
    }
  }

  /** Makes one round. False if that added nothing. */
  boolean advance() {
    if (started) {
      Set<Predicate> grown = growing;
      growing = new LinkedHashSet<>();
      List<Extent> extents = grown.stream().map(interpretation::extentOf).toList();
      extents.forEach(extent -> extent.known = extent.answersSaved());
      grown.forEach(
          predicate -> Objects.requireNonNull(triggered.get(predicate)).forEach(this::apply));
      extents.forEach(extent -> extent.old = extent.known);
    } else {
      started = true;
      rules.forEach(this::apply);
    }
    return !growing.isEmpty();
  }

  private void apply(Rule rule) {
    Extent extent = interpretation.extentOf(rule.predicate());
    Stores stores = new Stores(scene.domains(), bindings);
    new Derivations(rule, program, interpretation, scene, stores)
        .forEach(
            head -> scene.choices().project(rule.predicate(), stores, head).forEach(extent::add));
    if (extent.answersSaved() > extent.known) {
      growing.add(rule.predicate());
    }
  }
}
