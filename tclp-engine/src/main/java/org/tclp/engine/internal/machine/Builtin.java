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

  /** One that only looks at its argument, and raises no error. Translated code calls it in line. */
  @FunctionalInterface
  interface UnaryTest extends Builtin {
    boolean holds(Term term);

    @Override
    default boolean call(Context context, Term[] arguments) {
      return holds(arguments[0]);
    }
  }

  /** As {@link UnaryTest}, with two arguments. */
  @FunctionalInterface
  interface BinaryTest extends Builtin {
    boolean holds(Term left, Term right);

    @Override
    default boolean call(Context context, Term[] arguments) {
      return holds(arguments[0], arguments[1]);
    }
  }
}
