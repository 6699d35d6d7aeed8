package org.tclp.engine.internal.machine;

import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Code;

/** A predicate written in Java. */
@FunctionalInterface
public interface Builtin extends Code {
  /**
   * Runs one call. The machine propagates afterwards, and adds the place to any error.
   *
   * @param arguments dereferenced when the call began
   * @return false to fail
   */
  boolean call(Context context, Term[] arguments);
}
