package org.tclp.api.index;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Term;

/**
 * Narrows down which stored calls or answers may cover another, or be covered by it. It misses
 * none, but may offer more: the caller decides each.
 *
 * @param <E> the type of what is stored
 */
public interface TermIndex<E extends TermIndex.Entry> {
  /** What the index needs to know of a call or answer. */
  interface Key {
    /** Its stored terms. */
    Term[] terms();

    /** The tightest bounds of a slot, or {@link Bounds#NONE}. Asked only in a crowded index. */
    Bounds bounds(int slot);
  }

  /** A key that is kept in the index. */
  interface Entry extends Key {
    /** Once this is true, the index forgets the entry. */
    boolean isRemoved();
  }

  /** Keeps an entry. */
  void add(E entry);

  /** Offers the entries that may cover the key, and returns the first that the test accepts. */
  @Nullable E findCovering(Key key, Predicate<? super E> test);

  /** Offers the entries that the key may cover, and returns the first that the test accepts. */
  @Nullable E findCovered(Key key, Predicate<? super E> test);
}
