package org.tclp.fd.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Struct;

/**
 * A goal as it was posted. It is open while one of its propagators is active, and until then it is
 * what a projection shows, so that no propagator or part of an expression needs a term of its own.
 */
public final class Constraint {
  private final Struct goal;
  private final long number;
  @Nullable Propagator newest;

  Constraint(Struct goal, long number) {
    this.goal = goal;
    this.number = number;
  }

  public Struct goal() {
    return goal;
  }

  /** Later constraints of a network have higher numbers. */
  public long number() {
    return number;
  }

  /** Retires all its propagators, so that the goal can be posted anew. */
  public void withdraw() {
    for (Propagator propagator = newest; propagator != null; propagator = propagator.olderSibling) {
      propagator.retire();
    }
  }
}
