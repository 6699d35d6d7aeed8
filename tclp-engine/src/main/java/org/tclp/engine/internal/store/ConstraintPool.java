package org.tclp.engine.internal.store;

import java.util.HashMap;
import java.util.Map;
import org.tclp.api.term.Term;

/** Lets stored tuples share equal constraints, of which large tables tend to have few. */
public final class ConstraintPool {
  private static final Term[] NO_TERMS = {};

  private final Map<Tuple, Tuple> pooled = new HashMap<>();

  /** A tuple with no terms, and the slots and constraints of the given one. */
  public Tuple withoutTerms(Tuple tuple) {
    Tuple bare = tuple.withTerms(NO_TERMS);
    // Disequations hold terms, which can be equal and still differ in the kind of a number.
    Tuple known =
        tuple.constraint(Domains.TERMS) == null && !tuple.hasGoals()
            ? pooled.putIfAbsent(bare, bare)
            : null;
    return known == null ? bare : known;
  }

  /** An equal tuple, with shared constraints. */
  public Tuple share(Tuple tuple) {
    return tuple.isConstrained() ? withoutTerms(tuple).withTerms(tuple.terms()) : tuple;
  }
}
