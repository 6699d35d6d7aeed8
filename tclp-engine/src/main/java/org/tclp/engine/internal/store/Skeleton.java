package org.tclp.engine.internal.store;

import java.util.List;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/**
 * Live terms in stored form, before any constraint is projected, with the variable of each slot.
 */
public record Skeleton(Term[] terms, List<Var> variables) {
  public static Skeleton of(Term[] live) {
    Numbering numbering = new Numbering();
    Term[] terms = new Term[live.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = numbering.store(live[i]);
    }
    return new Skeleton(terms, numbering.variables());
  }

  /** The terms with no constraint at all. */
  public Tuple unconstrained() {
    return new Tuple(terms, variables.size());
  }

  /** The variables, as the values of the slots. */
  Term[] values() {
    return variables.toArray(new Term[variables.size()]);
  }

  boolean isConstrained() {
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).isConstrained()) {
        return true;
      }
    }
    return false;
  }
}
