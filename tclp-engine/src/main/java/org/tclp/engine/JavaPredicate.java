package org.tclp.engine;

import java.util.List;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** A predicate written in Java. */
@FunctionalInterface
public interface JavaPredicate {
  /**
   * Gives the solutions of one call. They are read lazily, one ahead of the search.
   *
   * @param arguments as they are bound now; a {@link Var} is an unbound one
   * @return for each solution, a term to unify with each argument
   * @throws ProgramException to raise an error in the program
   */
  Iterable<List<Term>> solve(List<Term> arguments);
}
