package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Stores;

/**
 * The tree of the forest that the search is in.
 *
 * @param owner null for the tree of the query
 */
public record Tree(@Nullable Owner owner, Stores stores) {
  /** The tabled call that a tree finds answers for. */
  public interface Owner {
    /** Its answers rest on a predicate that may change. */
    void restsOn(Predicate predicate);

    /** Whether its answers are the same whichever proofs of them are found, and however many. */
    boolean takesAnyProof();
  }

  /** Tells the owner, if there is one, that it rests on a predicate that may change. */
  public void restsOn(Predicate predicate) {
    if (owner != null) {
      owner.restsOn(predicate);
    }
  }
}
