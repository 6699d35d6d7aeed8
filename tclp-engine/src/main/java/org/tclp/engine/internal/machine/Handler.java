package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;

/**
 * The choice under the goal of a {@code catch/3}. A branch that is suspended inside that goal
 * outlives it, and gets a stand-in each time that it is resumed.
 */
final class Handler extends Choice {
  /** What stand-ins need: a copy of the branch as it was when the catch began. */
  static final class Entry {
    final Catch start;

    /**
     * Is made once the search is back there, so a catch that nothing suspends in copies nothing.
     */
    private @Nullable Continuation branch;

    private Entry(Catch start) {
      this.start = start;
    }
  }

  private final Machine machine;
  private final Catch start;
  private final boolean standsIn;
  private @Nullable Entry entry;
  private boolean active = true;

  /** With an entry, it is a stand-in. */
  Handler(Machine machine, Catch start, @Nullable Entry entry) {
    super(machine, start);
    this.machine = machine;
    this.start = start;
    this.entry = entry;
    standsIn = entry != null;
  }

  /** That of a catch in the present frame. */
  static Handler of(Catch start, Machine machine) {
    Choice found = machine.top();
    while (found.origin != start || found.frame.identity() != machine.frame.identity()) {
      found = Objects.requireNonNull(found.previous);
    }
    return (Handler) found;
  }

  /** Those in service in the present tree, outermost first. */
  static List<Handler> active(Machine machine) {
    List<Handler> handlers = new ArrayList<>();
    for (Choice choice = machine.choice;
        choice != null && choice.tree == machine.tree;
        choice = choice.previous) {
      if (choice instanceof Handler handler && handler.active) {
        handlers.add(0, handler);
      }
    }
    return handlers;
  }

  /** Is asked for by a branch that is suspended inside. */
  Entry entry() {
    if (entry == null) {
      entry = new Entry(start);
    }
    return entry;
  }

  void leave() {
    if (machine.choice == this && entry == null) {
      machine.pop();
    } else {
      active = false;
      machine.bindings.onUndo(() -> active = true);
    }
  }

  @Override
  protected boolean resumes() {
    return standsIn;
  }

  @Override
  protected Recovery recovery() {
    if (!active) {
      return error -> retry(machine);
    }
    return standsIn ? this::rethrowAtEntry : this::recover;
  }

  private @Nullable Goal recover(ProgramException error) {
    retry(machine);
    return start.takes(error.ball(), machine) ? start.caught.next : null;
  }

  /**
   * The bindings made inside the goal are part of a resumed copy, so only the entry can undo them.
   */
  private Goal rethrowAtEntry(ProgramException error) {
    while (machine.choice instanceof Handler outer && outer.standsIn) {
      machine.pop();
    }
    Continuation branch = Objects.requireNonNull(entry).branch;
    if (branch == null) {
      // A cut has pruned the catch, and this branch with it.
      return Goal.failure();
    }
    branch.install(machine);
    branch.proceed(machine);
    start.run(machine);
    return new Goal() {
      @Override
      protected Goal run(Machine same) {
        throw error;
      }
    };
  }

  @Override
  protected @Nullable Goal retry(Machine same) {
    machine.pop();
    if (entry != null && !standsIn) {
      entry.branch = Continuation.detached(machine, start, new Term[0]);
    }
    return null;
  }
}
