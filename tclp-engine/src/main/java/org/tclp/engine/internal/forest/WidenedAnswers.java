package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.Stored;
import org.tclp.engine.internal.widening.Generalisation;
import org.tclp.engine.internal.widening.Outline;
import org.tclp.engine.internal.widening.Widening;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.AnswerView;

/**
 * Keeps one answer for each skeleton, which covers all that were offered with it. Terms are cut, so
 * there are finitely many skeletons; and each one's answer is widened, so it stops growing.
 */
final class WidenedAnswers implements Admission {
  private final Generator generator;
  private final Rules rules;
  private final AnswerEntailment answers;
  private final Map<List<Term>, Held> bySkeleton = new HashMap<>();

  /** A skeleton's answer, and how many joins have made it. */
  private record Held(SavedAnswer answer, int joins) {}

  WidenedAnswers(Running running) {
    generator = running.generator;
    rules = generator.tabled.rules();
    answers = new AnswerEntailment(running);
  }

  @Override
  public boolean offer(Term[] values, Machine machine) {
    Stores stores = machine.tree().stores();
    Widening settings = rules.strategy().widening();
    Term[] cut =
        Outline.cut(
            Arrays.copyOf(values, generator.table.width()), settings.depth(), stores.bindings());
    Tuple tuple = Strategy.AnswerProjection.WIDEN.project(stores, Skeleton.of(cut)).get(0);
    List<Term> skeleton = List.of(Outline.skeleton(cut));
    Held held = bySkeleton.get(skeleton);
    AnswerPolicy.Save save = decide(tuple, held, stores);
    if (save != null && held != null) {
      Generalisation both = new Generalisation(held.answer.tuple(), tuple);
      Domains domains = stores.domains();
      tuple =
          held.joins < settings.delay()
              ? both.joined(domains)
              : both.widened(domains, settings.thresholds());
      save = decide(tuple, held, stores);
    }
    if (save == null) {
      return false;
    }
    List<AnswerView> replaced = new ArrayList<>(save.replaced());
    if (held != null) {
      replaced.add(held.answer);
    }
    Stored saved =
        answers.save(
            new NewAnswer(generator, answers.index, tuple, stores), save.answer(), replaced);
    bySkeleton.put(
        skeleton, new Held(new SavedAnswer(generator, saved), held == null ? 0 : held.joins + 1));
    return true;
  }

  /**
   * Null if the answer is needless: by the policy, or under any policy if its skeleton's covers it.
   */
  private AnswerPolicy.@Nullable Save decide(Tuple tuple, @Nullable Held held, Stores stores) {
    NewAnswer offer = new NewAnswer(generator, answers.index, tuple, stores);
    AnswerPolicy.Decision decision =
        held != null && held.answer.covers(offer)
            ? new AnswerPolicy.Discard(held.answer)
            : rules.answers().decide(offer);
    if (decision instanceof AnswerPolicy.Save save) {
      return save;
    }
    answers.discard(offer, (AnswerPolicy.Discard) decision);
    return null;
  }
}
