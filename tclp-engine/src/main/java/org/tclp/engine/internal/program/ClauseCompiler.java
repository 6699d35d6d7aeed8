package org.tclp.engine.internal.program;

import java.util.Map;
import java.util.function.Function;
import org.tclp.api.Place;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Compiles the user's clauses from their live terms. */
@FunctionalInterface
public interface ClauseCompiler {
  /**
   * Compiles one.
   *
   * @param names the variables that have names in the text
   * @param places gives the place of a goal of the body
   */
  Clause compile(Rule rule, Map<String, Var> names, Place place, Function<Term, Place> places);
}
