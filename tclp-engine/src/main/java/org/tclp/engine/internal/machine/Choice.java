package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;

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
    this.origin = origin;
    previous = machine.choice;
    mark = machine.bindings.mark();
    clock = machine.bindings.clock();
    frame = machine.frame;
    tree = machine.tree;
  }

  /**
   * Takes the next alternative, with the saved state restored. It pops this choice at the last.
   *
   * @return the goal to go on with, or null to backtrack again
   */
  protected abstract @Nullable Goal retry(Machine machine);

  /** Is called when an exception or the end of a query takes this choice away. */
  protected void abandon() {}
}
