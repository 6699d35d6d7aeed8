package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;

/** A point that the search can backtrack to. It saves the machine's registers as they are now. */
public abstract class Choice {
  final @Nullable Choice previous;
  final int mark;
  final long clock;
  final Frame frame;
  final Tree tree;

  /** The goal that left this choice. */
  final Goal origin;

  /** Hand the new choice to {@link Machine#push} at once. */
  protected Choice(Machine machine, Goal origin) {
    this(machine, origin, machine.bindings.mark(), machine.bindings.clock());
  }

  /** A choice that goes back to a mark which was made before. */
  Choice(Machine machine, Goal origin, int mark, long clock) {
    this.origin = origin;
    previous = machine.choice;
    this.mark = mark;
    this.clock = clock;
    frame = machine.frame;
    tree = machine.tree;
  }

  /**
   * Takes the next alternative, with the saved state restored. It pops this choice at the last.
   *
   * @return the goal to go on with, or null to backtrack again
   */
  protected abstract @Nullable Goal retry(Machine machine);

  /**
   * Whether it is part of resuming a {@link Continuation}, and so stands in for that branch's old
   * choices.
   */
  protected boolean resumes() {
    return false;
  }

  /** What this choice does with an exception that is thrown now, or null if nothing. */
  protected @Nullable Recovery recovery() {
    return null;
  }

  /** Is offered an exception, with the choice's saved state restored. */
  @FunctionalInterface
  protected interface Recovery {
    /** The goal to go on with, or null to pass the exception on. */
    @Nullable Goal from(ProgramException error);
  }

  /**
   * Is called when an exception, a cut from a resumed branch or the end of a query takes this
   * choice away.
   */
  protected void abandon() {}
}
