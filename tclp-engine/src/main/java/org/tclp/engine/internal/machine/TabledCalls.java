package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;

/** What the machine hands its calls to tabled predicates to. */
@FunctionalInterface
public interface TabledCalls {
  /** Gives the goal to go on with, or null to backtrack. */
  @Nullable Goal call(Predicate predicate, Term[] arguments, Site site);

  /** As {@link #call}, for a negated goal. */
  default @Nullable Goal negate(
      Predicate predicate, Term[] arguments, Site site, Polarity polarity) {
    throw ProgramException.undecided("this evaluation has no negation of tables");
  }
}
