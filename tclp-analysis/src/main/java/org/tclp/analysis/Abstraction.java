package org.tclp.analysis;

import java.util.List;
import org.tclp.api.term.Term;

/**
 * How a constraint domain stands for a property of terms. A variable of a clause is reused as the
 * constrained variable for its own property.
 */
interface Abstraction {
  /** The name of the constraint domain. */
  String domain();

  /** Whether there are finitely many patterns. If not, calls are widened, and reported as one. */
  boolean isFinite();

  /** The property of a term, as an expression in those of its variables. */
  Term measure(Term term);

  /** The constraint that two expressions are equal. */
  Term equal(Term left, Term right);

  /** What holds of the property of any term. */
  List<Term> always(Term variable);

  /** What follows if two terms have the same variables. */
  List<Term> sameVariables(Term left, Term right);
}
