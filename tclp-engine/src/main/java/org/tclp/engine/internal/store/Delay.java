package org.tclp.engine.internal.store;

import java.util.List;

/**
 * A literal that a branch has passed though its truth is not known: an undefined answer, or a
 * negation.
 */
public interface Delay {
  /** The literal, with slots for its variables. */
  Tuple goal();

  /** The undefined answers that it takes or denies. */
  List<? extends Delay> answers();

  /**
   * For an answer: the ways in which it was derived, each with the literals that stayed undefined.
   */
  List<List<Delay>> conditions();
}
