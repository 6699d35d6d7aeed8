package org.tclp.engine.spi;

import java.util.Set;
import org.tclp.engine.event.Table;

/**
 * Which generator serves a call (Definition 10.2b): the setting {@code calls}. A predicate that is
 * not pure follows it only if its own declaration names it.
 */
public non-sealed interface CallPolicy extends Policy {
  /** Decides on one call. */
  Decision decide(CallView call);

  /** What becomes of a call. */
  sealed interface Decision {}

  /** Takes the answers of a generator that the call's view has given. */
  record Consume(Table generator) implements Decision {}

  /**
   * Starts a generator, unless there is an equivalent one.
   *
   * @param freed the arguments, counted from 0, that it is to know nothing of
   */
  record Generate(Set<Integer> freed) implements Decision {}

  /** Runs the clauses without a table. A predicate with modes gets a generator all the same. */
  record Resolve() implements Decision {}
}
