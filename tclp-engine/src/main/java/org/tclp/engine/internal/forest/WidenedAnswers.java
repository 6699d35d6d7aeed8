package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.widening.Generalisation;
import org.tclp.engine.internal.widening.Outline;
import org.tclp.engine.internal.widening.Widening;

/**
 * Keeps one answer for each skeleton, which covers all that were offered with it. Terms are cut, so
 * there are finitely many skeletons; and each one's answer is widened, so it stops growing.
 */
final class WidenedAnswers implements Admission {
  private final Widening settings;
  private final Domains domains;
  private final int width;
  private final AnswerEntailment answers;
  private final Map<List<Term>, Held> bySkeleton = new HashMap<>();

  /** A skeleton's answer, and how many joins have made it. */
  private record Held(Stored answer, int joins) {}

  WidenedAnswers(Generator generator, AnswerTable table) {
    settings = generator.tabled.strategy().widening();
    domains = generator.tabled.domains;
    width = table.width();
    answers = new AnswerEntailment(generator, table);
  }

  @Override
  public boolean offer(Term[] values, Stores stores) {
    Term[] cut = Outline.cut(Arrays.copyOf(values, width), settings.depth(), stores.bindings());
    Tuple offered = Strategy.AnswerProjection.WIDEN.project(stores, Skeleton.of(cut)).get(0);
    List<Term> skeleton = List.of(Outline.skeleton(cut));
    Held held = bySkeleton.get(skeleton);
    if (answers.discardIfCovered(offered, held == null ? null : held.answer)) {
      return false;
    }
    if (held == null) {
      bySkeleton.put(skeleton, new Held(answers.replace(null, offered), 0));
      return true;
    }
    Generalisation both = new Generalisation(held.answer.tuple, offered);
    Tuple wider =
        held.joins < settings.delay()
            ? both.joined(domains)
            : both.widened(domains, settings.thresholds());
    if (answers.discardIfCovered(wider, held.answer)) {
      return false;
    }
    bySkeleton.put(skeleton, new Held(answers.replace(held.answer, wider), held.joins + 1));
    return true;
  }
}
