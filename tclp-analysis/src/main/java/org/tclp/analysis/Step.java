package org.tclp.analysis;

import java.util.List;
import org.tclp.api.term.Term;

/** A goal, reduced to what the abstractions can see. */
sealed interface Step {
  /** The terms that it speaks of. */
  List<Term> terms();

  /** A call to a predicate of the {@link Rules}. */
  record Call(String name, List<Term> terms) implements Step {}

  /** Two terms that agree in every property. */
  record Alike(List<Term> terms) implements Step {}

  /** Two terms with the same variables. */
  record SameVariables(List<Term> terms) implements Step {}

  /** The end of a branch that cannot succeed. */
  record Fail() implements Step {
    @Override
    public List<Term> terms() {
      return List.of();
    }
  }
}
