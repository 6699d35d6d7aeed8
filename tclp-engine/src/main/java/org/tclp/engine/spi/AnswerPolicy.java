package org.tclp.engine.spi;

import java.util.List;

/**
 * What a table admits and drops (Definition 10.2f): the setting {@code answers}. Tables with modes
 * have their own rule.
 */
public non-sealed interface AnswerPolicy extends Policy {
  /**
   * Decides on a new answer. A recursion ends only if those equivalent to a stored one are
   * discarded.
   */
  Decision decide(Offer answer);

  /**
   * Whether it is asked while all of a table's answers are ground. If not, each is saved unless it
   * is a repeat, which is several times faster.
   */
  default boolean decidesGroundTables() {
    return true;
  }

  /**
   * Whether it may drop a solution that no other answer has. A run is then labelled as incomplete.
   */
  default boolean mayBeIncomplete() {
    return false;
  }

  /** What becomes of an offer. */
  sealed interface Decision {}

  /** Drops the offer because of a stored answer. */
  record Discard(AnswerView because) implements Decision {}

  /** Saves the offer, or one that was merged from it, and removes some stored answers. */
  record Save(Offer answer, List<AnswerView> replaced) implements Decision {}
}
