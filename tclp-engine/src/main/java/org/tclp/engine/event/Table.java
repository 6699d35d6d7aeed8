package org.tclp.engine.event;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.term.Indicator;

/** A generator and its answers. It is a live view, for the engine's own thread. */
public interface Table {
  /** Tables are numbered from 1, in the order of their creation. */
  int id();

  /** The tabled predicate. */
  Indicator predicate();

  /** The projected call. */
  Literal call();

  /** Whether it has all its answers. */
  boolean isComplete();

  /** The number of answers that were ever saved. They are numbered from 0 in that order. */
  int answersSaved();

  /** An answer by its number, even one that was removed. */
  Literal answer(int number);

  /** Whether a later answer has taken that one's place, or it has turned out false. */
  boolean isRemoved(int number);

  /**
   * Whether an answer rests on a negation that is not decided. In a complete table, it is
   * undefined.
   */
  default boolean isUndefined(int number) {
    return false;
  }

  /** The answers that it holds now. */
  default List<Literal> answers() {
    List<Literal> held = new ArrayList<>();
    for (int number = 0; number < answersSaved(); number++) {
      if (!isRemoved(number)) {
        held.add(answer(number));
      }
    }
    return held;
  }
}
