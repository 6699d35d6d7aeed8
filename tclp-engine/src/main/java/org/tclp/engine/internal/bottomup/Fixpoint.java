package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Solutions;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;

/**
 * Iterates the operator of Definition 7 until it adds nothing. The query is one more rule, so its
 * answers come round by round even if there is no last one. Evaluation is semi-naive: after the
 * first round, every derivation uses a fact of the round before.
 */
public final class Fixpoint implements Solutions {
  private final Scene scene;
  private final Program program;
  private final Bindings bindings = new Bindings();
  private final Map<Predicate, Extent> extents = new LinkedHashMap<>();
  private final Extent answers;
  private final boolean asFound;
  private Set<Extent> growing = new LinkedHashSet<>();
  private boolean started;
  private boolean finished;
  private int given;

  /** The head of the clause has the variables to answer for. */
  public Fixpoint(Clause query, Scene scene, boolean asFound) {
    this.scene = scene;
    this.asFound = asFound;
    program = new Program(query, scene.database(), scene.cancellation());
    Cover cover = new Cover(scene.domains());
    int tables = 0;
    for (Predicate predicate : program.stored()) {
      boolean isTable = predicate.tabling() != null || !program.rules(predicate).isEmpty();
      extents.put(
          predicate, new Extent(isTable ? ++tables : 0, predicate.indicator(), scene, cover));
    }
    Predicate head = program.query().predicate();
    answers = new Extent(0, head.indicator(), scene, cover);
    extents.put(head, answers);
  }

  @Override
  public @Nullable Tuple next() {
    while (true) {
      while ((asFound || finished) && given < answers.answersSaved()) {
        Rows.Row row = answers.rows.all().get(given++);
        if (!row.removed) {
          return row.fact;
        }
      }
      if (finished) {
        return null;
      }
      if (started) {
        nextRound();
      } else {
        firstRound();
      }
      finishIfStable();
    }
  }

  private void firstRound() {
    started = true;
    List<Rule> rules = new ArrayList<>(List.of(program.query()));
    for (Predicate predicate : program.stored()) {
      Extent extent = extentOf(predicate);
      extent.listener().generatorCreated(extent);
      for (Clause fact : program.facts(predicate)) {
        scene.cancellation().check();
        extent.add(new Tuple(fact.head(), fact.slots()));
      }
      extent.known = extent.answersSaved();
      extent.old = extent.known;
      rules.addAll(program.rules(predicate));
    }
    for (Rule rule : rules) {
      for (Step.Call call : rule.calls()) {
        if (extents.containsKey(call.predicate) && !program.rules(call.predicate).isEmpty()) {
          extentOf(call.predicate).triggered.add(rule.startingFrom(call, program.stored()));
        }
      }
      apply(rule);
    }
  }

  private void nextRound() {
    Set<Extent> grown = growing;
    growing = new LinkedHashSet<>();
    grown.forEach(extent -> extent.known = extent.answersSaved());
    grown.forEach(extent -> extent.triggered.forEach(this::apply));
    grown.forEach(extent -> extent.old = extent.known);
  }

  private void apply(Rule rule) {
    Extent extent = extentOf(rule.predicate());
    Stores stores = new Stores(scene.domains(), bindings);

    new Derivations(rule, program, extents, scene, stores)
        .forEach(
            head -> scene.choices().project(rule.predicate(), stores, head).forEach(extent::add));
    if (extent.answersSaved() > extent.known) {
      growing.add(extent);
    }
  }

  private void finishIfStable() {
    finished = growing.isEmpty();
    if (finished) {
      for (Extent extent : extents.values()) {
        extent.complete = true;
        extent.listener().completed(extent);
      }
    }
  }

  private Extent extentOf(Predicate predicate) {
    return Objects.requireNonNull(extents.get(predicate));
  }

  /** Every fact of a round is in the fixpoint, so the answers so far are right. */
  @Override
  public boolean salvage() {
    finished = true;
    close();
    return true;
  }

  @Override
  public void close() {
    extents.clear();
    growing.clear();
  }
}
