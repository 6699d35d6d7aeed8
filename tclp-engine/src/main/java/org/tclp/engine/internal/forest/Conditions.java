package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Complement;
import org.tclp.engine.internal.store.Delays;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerIndex;
import org.tclp.engine.internal.table.Stored;

/**
 * The answers of a table that were derived only with delays. They are rows of the table like the
 * true ones, but are compared apart: a true answer takes the place of those that it covers, and
 * never the other way round.
 */
final class Conditions {
  private final Generator generator;
  private final TabledPredicate tabled;
  private final TermIndex<Condition> index;
  private @Nullable Condition[] byRow = {};

  private Conditions(Generator generator) {
    this.generator = generator;
    tabled = generator.tabled;
    index = tabled.setup.domains().subsumption().newIndex();
  }

  static Conditions of(Running running) {
    Generator generator = running.generator;
    if (generator.conditions == null) {
      generator.conditions = new Conditions(generator);
    }
    return generator.conditions;
  }

  /** Null for a true answer. */
  @Nullable Condition of(int row) {
    return row < byRow.length ? byRow[row] : null;
  }

  /** Those that have not been removed. */
  List<Condition> held() {
    List<Condition> held = new ArrayList<>(1);
    for (Condition condition : byRow) {
      if (condition != null && !condition.isRemoved()) {
        held.add(condition);
      }
    }
    return held;
  }

  /** As {@link Admission#offer}, for a branch with delays. */
  boolean offer(Term[] values, Delays delays, Stores stores) {
    boolean savedAny = false;
    Skeleton answer = Skeleton.of(Arrays.copyOf(values, generator.table.width()));
    for (Tuple piece : tabled.rules().strategy().answerProjection().project(stores, answer)) {
      savedAny |= add(piece, delays);
    }
    return savedAny;
  }

  private boolean add(Tuple tuple, Delays delays) {
    Running running = generator.running();
    Stored key = new Stored(tuple, tabled.setup.domains());
    int proved = running.entailment().findCovering(key);
    if (proved != AnswerIndex.NONE) {
      running.discarded(tuple, proved);
      return false;
    }
    Condition cover = index.findCovering(key, held -> tabled.covers(held.tuple, tuple));
    if (cover != null) {
      if (tabled.covers(tuple, cover.tuple)) {
        cover.derive(delays);
      } else {
        running.component().negations().needsRounds = true;
      }
      running.discarded(tuple, cover.row);
      return false;
    }
    List<Condition> covered = coveredBy(tuple);
    Condition saved = save(tuple, List.of());
    saved.derive(delays);
    for (Condition older : covered) {
      running.component().negations().needsRounds = true;
      remove(older, saved.row);
    }
    return true;
  }

  private Condition save(Tuple tuple, List<Delays> derivations) {
    int row = generator.table.append(tuple);
    Condition condition = new Condition(generator, row, tuple);
    condition.derivations.addAll(derivations);
    byRow = row < byRow.length ? byRow : Arrays.copyOf(byRow, row + row / 2 + 1);
    byRow[row] = condition;
    index.add(condition);
    generator.running().saved(row);
    return condition;
  }

  private List<Condition> coveredBy(Tuple tuple) {
    List<Condition> covered = new ArrayList<>(1);
    index.findCovered(
        new Stored(tuple, tabled.setup.domains()),
        held -> {
          if (tabled.covers(tuple, held.tuple)) {
            covered.add(held);
          }
          return false;
        });
    return covered;
  }

  private void remove(Condition condition, int successor) {
    generator.table.remove(condition.row);
    generator.running().removed(condition.row, successor);
  }

  void proveThoseCoveredBy(int row) {
    for (Condition condition : coveredBy(generator.table.tuple(row))) {
      condition.truth = Truth.TRUE;
      remove(condition, row);
    }
  }

  /** Brings the table into line with the value that simplification has given an answer. */
  void apply(Condition condition, Bindings bindings) {
    if (condition.truth == Truth.TRUE && !condition.isRemoved()) {
      Stores scratch = new Stores(tabled.setup.domains(), bindings);
      condition.restate(() -> generator.running().entailment().add(condition.tuple, scratch));
    } else if (condition.truth == Truth.UNDEFINED) {
      condition.announceSupport();
    }
    if (condition.truth != Truth.UNDEFINED && !condition.isRemoved()) {
      generator.table.remove(condition.row);
    }
  }

  /** The answers that are left are undefined, but for the parts that true ones cover. */
  void settle(Bindings bindings) {
    List<Condition> held = held();
    if (held.isEmpty()) {
      generator.conditions = null;
    }
    for (Condition condition : held) {
      if (!condition.tuple.isGround()) {
        cutOutTruth(condition, bindings);
      }
    }
  }

  private void cutOutTruth(Condition condition, Bindings bindings) {
    int mark = bindings.mark();
    Stores scratch = new Stores(tabled.setup.domains(), bindings);
    Term[] live = Objects.requireNonNull(scratch.instantiate(condition.tuple));
    List<Tuple> truths = truthsAmong(live, scratch);
    try {
      if (!truths.isEmpty()) {
        List<Tuple> rest =
            Projections.settle(scratch, new Complement(scratch, live, false).outside(truths));
        condition.restate(() -> rest.forEach(part -> save(part, condition.derivations)));
        generator.table.remove(condition.row);
      }
    } catch (ProgramException cannotBeStated) {
      condition.overlapsTruth = true;
    }
    bindings.undo(mark);
  }

  private List<Tuple> truthsAmong(Term[] variables, Stores stores) {
    return generator.matches(variables, stores).stream()
        .filter(row -> of(row) == null)
        .map(generator.table::tuple)
        .toList();
  }

  /**
   * Notes in a branch that it has taken an answer. False if a true one covers all that it has
   * taken.
   */
  boolean delay(int row, Term[] variables, Stores stores) {
    Condition condition = of(row);
    if (condition == null) {
      return true;
    }
    stores.delay(condition);
    return !condition.overlapsTruth
        || truthsAmong(variables, stores).stream()
            .noneMatch(
                truth -> tabled.setup.entailment().covers(truth, Skeleton.of(variables), stores));
  }
}
