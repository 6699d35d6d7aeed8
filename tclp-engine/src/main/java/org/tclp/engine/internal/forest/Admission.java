package org.tclp.engine.internal.forest;

import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Machine;

/** Decides what enters a running table, and what leaves it. */
interface Admission {
  /** Offers the live values of the call's variables. True if that gave a new answer. */
  boolean offer(Term[] values, Machine machine);

  /** The same for constants, in a branch without constraints. */
  default boolean offerConstants(Term[] constants, Machine machine) {
    return offer(constants, machine);
  }
}
