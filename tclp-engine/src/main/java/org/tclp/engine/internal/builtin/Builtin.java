package org.tclp.engine.internal.builtin;

import org.tclp.api.term.Term;

/** A predicate written in Java. */
@FunctionalInterface
public interface Builtin {
  /**
   * Runs one call. The machine propagates afterwards, and adds the place to any error.
   *
   * @param arguments dereferenced when the call began
   * @return false to fail
   */
  boolean call(Context context, Term[] arguments);
}
