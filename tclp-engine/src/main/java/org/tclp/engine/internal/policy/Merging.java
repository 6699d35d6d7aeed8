package org.tclp.engine.internal.policy;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Ability;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.AnswerView;
import org.tclp.engine.spi.Offer;

/** Keeps the most general answers, and makes one of any two that one constraint can say. */
final class Merging implements AnswerPolicy {
  @Override
  public String name() {
    return Policies.MERGE;
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.MERGING);
  }

  @Override
  public Decision decide(Offer answer) {
    Optional<AnswerView> covering = answer.covering();
    if (covering.isPresent()) {
      return new Discard(covering.get());
    }
    Offer widest = answer;
    for (Offer wider = grow(widest); wider != null; wider = grow(widest)) {
      widest = wider;
    }
    return new Save(widest, widest.covered());
  }

  private static @Nullable Offer grow(Offer answer) {
    for (AnswerView neighbour : answer.neighbours()) {
      Optional<Offer> merged =
          answer.covers(neighbour) ? Optional.empty() : answer.mergedWith(neighbour);
      if (merged.isPresent()) {
        return merged.get();
      }
    }
    return null;
  }
}
