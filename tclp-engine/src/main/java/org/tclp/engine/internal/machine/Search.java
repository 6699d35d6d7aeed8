package org.tclp.engine.internal.machine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.program.Clause;

/** One goal's run on the machine, a solution at a time. Searches nest, and end in reverse order. */
public final class Search implements AutoCloseable {
  private final Machine machine;
  private final Choice base;
  private final Supplier<@Nullable Goal> start;
  private boolean started;

  /**
   * Prepares to solve a clause's body in the machine's present tree.
   *
   * @param arguments for the head; a solution's {@link #values()} are these, or copies of them
   * @param nested whether it runs inside a step, so that tabled calls must complete before they
   *     give answers
   */
  public Search(Machine machine, Clause query, Term[] arguments, boolean nested) {
    this.machine = machine;
    base =
        new Choice(machine, Goal.EXHAUSTED) {
          @Override
          protected Goal retry(Machine same) {
            return Goal.EXHAUSTED;
          }
        };
    machine.push(base);
    start =
        () ->
            machine.enter(
                query,
                arguments,
                Site.root(arguments.length, Goal.SOLVED),
                new Frame(arguments, nested ? Guards.NESTED : 0),
                base);
  }

  /** Finds the next solution, and leaves the machine at it. */
  public boolean next() {
    Goal goal = started ? null : start.get();
    started = true;
    return run(goal);
  }

  /**
   * At a solution, runs the goals that were woken since it was found. Otherwise as {@link #next}.
   */
  public boolean wake() {
    return run(Goal.SOLVED);
  }

  private boolean run(@Nullable Goal first) {
    Goal goal = first;
    while (true) {
      try {
        return machine.run(goal);
      } catch (ProgramException error) {
        goal = error.isCatchable() ? recover(error) : null;
        if (goal == null) {
          throw error;
        }
      }
    }
  }

  /**
   * Unwinds to the newest choice that takes the error, and gives its goal. Null if there is none.
   */
  private @Nullable Goal recover(ProgramException thrown) {
    // Unwinding undoes the bindings in the ball.
    ProgramException error =
        new ProgramException(Terms.resolve(thrown.ball()), String.valueOf(thrown.getMessage()))
            .at(thrown.place());
    Map<Choice, Choice.Recovery> catching = new LinkedHashMap<>();
    for (Choice choice = machine.top();
        choice != base;
        choice = Objects.requireNonNull(choice.previous)) {
      Choice.Recovery recovery = choice.recovery();
      if (recovery != null) {
        catching.put(choice, recovery);
      }
    }
    for (Map.Entry<Choice, Choice.Recovery> next : catching.entrySet()) {
      machine.unwindTo(next.getKey());
      Goal goal = next.getValue().from(error);
      if (goal != null) {
        return goal;
      }
    }
    return null;
  }

  /** Whether the present solution has left no choice. */
  public boolean isSpent() {
    return machine.top() == base;
  }

  /** The live values of the head's arguments in the present solution. */
  public Term[] values() {
    return machine.frame.values;
  }

  /** Ends the search, and keeps the bindings of its present solution. */
  public void commit() {
    machine.cutTo(Objects.requireNonNull(base.previous));
    machine.frame = base.frame;
    machine.tree = base.tree;
  }

  /** Gives up all but one choice, from which the search then goes on. */
  public void continueOnlyFrom(Choice choice) {
    machine.unwindTo(choice);
    machine.cutTo(base);
  }

  /** Ends the search, and undoes its bindings. Tables that it left incomplete are dropped. */
  @Override
  public void close() {
    machine.unwindTo(base);
    machine.pop();
  }
}
