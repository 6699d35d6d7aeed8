package org.tclp.engine.internal.policy;

import java.util.List;
import java.util.Optional;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.AnswerView;
import org.tclp.engine.spi.Offer;

/** The four things to do when one answer covers another (Section 2.4). */
final class Covering implements AnswerPolicy {
  private final String name;
  private final boolean discards;
  private final boolean removes;

  /**
   * One of the four.
   *
   * @param discards whether a new answer is dropped if a stored one covers it
   * @param removes whether a stored answer is dropped if a new one covers it
   */
  Covering(String name, boolean discards, boolean removes) {
    this.name = name;
    this.discards = discards;
    this.removes = removes;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Decision decide(Offer answer) {
    Optional<AnswerView> reason = discards ? answer.covering() : answer.equivalent();
    if (reason.isPresent()) {
      return new Discard(reason.get());
    }
    return new Save(answer, removes ? answer.covered() : List.of());
  }

  @Override
  public boolean decidesGroundTables() {
    return false;
  }
}
