package org.tclp.engine.internal.store;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * Lets stored tuples share equal constraints, of which a large table tends to have few. It is a
 * cache: a constraint takes the place of another with a like hash, so the pool stays small.
 */
public final class ConstraintPool {
  private static final Term[] NO_TERMS = {};
  private static final int LARGEST = 1 << 16;

  private @Nullable Tuple[] pooled = new Tuple[16];
  private int misses;

  /** A tuple with no terms, and the slots and constraints of the given one. */
  public Tuple withoutTerms(Tuple tuple) {
    Tuple bare = tuple.withTerms(NO_TERMS);
    // Disequations hold terms, which can be equal and still differ in the kind of a number.
    if (tuple.constraint(Domains.TERMS) != null) {
      return bare;
    }
    int place = placeOf(bare);
    Tuple known = pooled[place];
    if (known != null
        && known.visible() == bare.visible()
        && known.slots() == bare.slots()
        && known.equals(bare)) {
      return known;
    }
    pooled[place] = bare;
    if (pooled.length < LARGEST && 4 * ++misses > pooled.length) {
      grow();
    }
    return bare;
  }

  /** An equal tuple, with shared constraints. */
  public Tuple share(Tuple tuple) {
    return tuple.isConstrained() ? withoutTerms(tuple).withTerms(tuple.terms()) : tuple;
  }

  private int placeOf(Tuple bare) {
    int hash = Terms.mix(bare.hashCode(), bare.slots());
    return hash >>> Integer.numberOfLeadingZeros(pooled.length - 1);
  }

  private void grow() {
    @Nullable Tuple[] old = pooled;
    pooled = new Tuple[4 * old.length];
    for (Tuple bare : old) {
      if (bare != null) {
        pooled[placeOf(bare)] = bare;
      }
    }
  }
}
