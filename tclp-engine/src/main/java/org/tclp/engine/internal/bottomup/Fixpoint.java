package org.tclp.engine.internal.bottomup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Solutions;
import org.tclp.engine.internal.store.Tuple;

/**
 * The well-founded model of a program, one stratum after another; without negation, the least
 * fixpoint of Definition 7. The query is one more rule, so its true answers come round by round
 * even if there is no last one.
 */
public final class Fixpoint implements Solutions {
  private final Scene scene;
  private final Program program;

  private final Map<Predicate, Extent> extents = new LinkedHashMap<>();
  private final Extent answers;
  private final boolean asFound;
  private final Deque<Stratum> strata;
  private @Nullable Alternation current;
  private boolean started;
  private boolean finished;
  private int given;

  /** The head of the clause has the variables to answer for. */
  public Fixpoint(Clause query, Scene scene, boolean asFound) {
    this.scene = scene;
    this.asFound = asFound;
    program = new Program(query, scene.database(), scene.cancellation());
    if (program.has(Step.Negation.class) || program.has(Step.Absence.class)) {
      scene.choices().requirePrecise();
    }
    strata = new ArrayDeque<>(Stratum.of(program));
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
      if (!started) {
        start();
      }
      advance();
    }
  }

  @Override
  public boolean isUndefined() {
    return answers.isUndefined(given - 1);
  }

  private void start() {
    started = true;
    for (Predicate predicate : program.stored()) {
      Extent extent = extentOf(predicate);
      extent.listener().generatorCreated(extent);
      for (Clause fact : program.facts(predicate)) {
        scene.cancellation().check();
        extent.add(new Tuple(fact.head(), fact.slots()));
      }
      extent.seal();
    }
  }

  private void advance() {
    if (current == null) {
      current = new Alternation(strata.element(), extents, program, scene);
    }
    if (!current.advance()) {
      current = null;
      for (Predicate predicate : strata.remove().predicates()) {
        Extent extent = extentOf(predicate);
        extent.complete = true;
        extent.listener().completed(extent);
      }
      finished = strata.isEmpty();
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
    current = null;
  }
}
