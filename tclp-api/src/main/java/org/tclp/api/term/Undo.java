package org.tclp.api.term;

/** One entry of the trail: what reverses a change when the search backtracks. */
@FunctionalInterface
public interface Undo {
  /** Reverses the change. Entries run newest first, and must not add to the trail. */
  void undo();
}
