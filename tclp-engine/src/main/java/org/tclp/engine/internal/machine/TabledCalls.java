package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;

/** What the machine hands its calls to tabled predicates to. */
@FunctionalInterface
public interface TabledCalls {
  /** Gives the goal to go on with, or null to backtrack. */
  @Nullable Goal call(Predicate predicate, Term[] arguments, Site site);
}
