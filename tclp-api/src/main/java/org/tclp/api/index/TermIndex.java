package org.tclp.api.index;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.LinearForm;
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

    /**
     * The tightest bounds of a slot, {@link Bounds#NONE} or {@link Bounds#UNKNOWN}. Asked only in a
     * crowded index.
     */
    Bounds bounds(int slot);

    /** As {@link RelationalSolver#relations}. Asked only where the bounds of slots tell little. */
    default List<LinearForm> relations() {
      return List.of();
    }

    /**
     * As {@link RelationalSolver#bounds(Object, LinearForm, Term[])}. Once some entry of an index
     * has {@link #relations}, this may be asked of all its keys.
     */
    default Bounds bounds(LinearForm relation, Term[] arguments) {
      throw new UnsupportedOperationException("this key cannot bound a relation");
    }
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
