package org.tclp.api.internal.shared;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/**
 * The terms of one operand of {@link Solver#merge}.
 *
 * @param ofDomain whether a term is a value of the domain, or a slot that the operand constrains
 */
public record MergeTerms(List<Term> terms, Predicate<Term> ofDomain) {
  /** Whether each two terms are both of the domain, or both slots of which nothing is said. */
  public boolean match(MergeTerms other) {
    for (int i = 0; i < terms.size(); i++) {
      boolean constrained = ofDomain.test(terms.get(i)) && other.ofDomain.test(other.terms.get(i));
      if (!constrained && !(isFree(i) && other.isFree(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isFree(int position) {
    Term term = terms.get(position);
    return term instanceof Slot && !ofDomain.test(term) && Collections.frequency(terms, term) == 1;
  }
}
