package org.tclp.api.index;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/** The part of entailment that concerns the shape of terms. */
public interface Subsumption {
  /**
   * Finds what the slots of {@code general} must stand for to make it {@code specific}.
   *
   * @param slots the number of slots in {@code general}, all of which occur in it
   * @param forcedEqual whether two different slots of {@code specific} always have the same value
   * @return subterms of {@code specific}, by slot, or null if {@code general} does not subsume it
   */
  Term @Nullable [] match(
      Term[] general, int slots, Term[] specific, BiPredicate<Slot, Slot> forcedEqual);

  /** An empty index, for tuples of one length. */
  <E extends TermIndex.Entry> TermIndex<E> newIndex();
}
