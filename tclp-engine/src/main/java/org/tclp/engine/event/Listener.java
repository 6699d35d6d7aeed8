package org.tclp.engine.event;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.tclp.api.term.Indicator;

/**
 * Hears what an engine does, on the engine's thread. A supplier makes its value on demand, and
 * works only during the event. A listener must not call the engine.
 */
public interface Listener {
  /** A call is covered by no generator, and becomes one. */
  default void generatorCreated(Table generator) {}

  /** A call takes its answers from an earlier generator. */
  default void consumerCreated(Table generator, Supplier<Literal> call) {}

  /** An answer enters a table. */
  default void answerSaved(Table generator, int answer) {}

  /** An answer is dropped, because the one numbered {@code coveredBy} makes it needless. */
  default void answerDiscarded(Table generator, Supplier<Literal> answer, int coveredBy) {}

  /**
   * An answer is dropped, because a table of ground answers has it already. By default this is
   * passed on to {@link #answerDiscarded}. Override it to do without the number of the stored
   * answer, which costs a large table an index that it would not need otherwise.
   */
  default void answerRepeated(Table generator, Supplier<Literal> answer, IntSupplier stored) {
    answerDiscarded(generator, answer, stored.getAsInt());
  }

  /** A saved answer gives way to a newer one. */
  default void answerRemoved(Table generator, int answer, int coveredBy) {}

  /** A call or answer was compared with a stored one. */
  default void entailmentChecked(Indicator predicate) {}

  /** A table has all its answers. */
  default void completed(Table generator) {}

  /** A tabled predicate is not pure, and so shares tables between equivalent calls only. */
  default void sharingRestricted(Indicator predicate, Indicator impureGoal) {}
}
