package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The subterms that a left-to-right walk has yet to visit, as a list that branches can share. */
record Subterms(Term term, int depth, @Nullable Subterms rest) {
  /** Stands where a key says nothing about an entry. */
  static final Slot ANYTHING = new Slot(-1);

  // Deeper terms and larger constants are single leaves, so a long list costs few nodes.
  private static final int DEEPEST = 32;
  private static final int LARGEST_CONSTANT = 16;

  static @Nullable Subterms of(Term[] terms) {
    Subterms list = null;
    for (int i = terms.length - 1; i >= 0; i--) {
      list = new Subterms(terms[i], 0, list);
    }
    return list;
  }

  static boolean isFlat(Term[] terms) {
    for (Term term : terms) {
      if (term instanceof Struct) {
        return false;
      }
    }
    return true;
  }

  /** The subterms that are not branches, left to right. */
  static Term[] leaves(Term[] terms) {
    if (isFlat(terms)) {
      return terms;
    }
    List<Term> leaves = new ArrayList<>();
    for (Subterms next = of(terms); next != null; ) {
      if (next.isBranch()) {
        next = next.intoArguments();
      } else {
        leaves.add(next.term);
        next = next.rest;
      }
    }
    return leaves.toArray(new Term[0]);
  }

  static Term[] reversed(@Nullable Subterms list) {
    int length = 0;
    for (Subterms next = list; next != null; next = next.rest) {
      length++;
    }
    Term[] terms = new Term[length];
    for (Subterms next = list; next != null; next = next.rest) {
      terms[--length] = next.term;
    }
    return terms;
  }

  /** Whether the trie spells out the first subterm's functor. */
  boolean isBranch() {
    return term instanceof Struct struct
        && depth < DEEPEST
        && !(struct.isConstant() && struct.size() > LARGEST_CONSTANT);
  }

  @Nullable Subterms intoArguments() {
    Struct struct = (Struct) term;
    Subterms list = rest;
    for (int i = struct.arity() - 1; i >= 0; i--) {
      list = new Subterms(struct.arg(i), depth + 1, list);
    }
    return list;
  }

  @Nullable Subterms intoAnything(int arity) {
    Subterms list = rest;
    for (int i = 0; i < arity; i++) {
      list = new Subterms(ANYTHING, depth + 1, list);
    }
    return list;
  }
}
