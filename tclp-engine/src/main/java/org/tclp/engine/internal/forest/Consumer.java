package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.index.Cursor;
import org.tclp.engine.internal.machine.Choice;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;

/**
 * A suspended call that waits for the answers of a running generator. Consumers take turns: in one
 * turn each gets the answers that there were when the turn began, oldest first.
 */
final class Consumer implements Runnable {
  @Nullable Consumer nextReady;

  private final Generator generator;
  private final Continuation continuation;
  private final Cursor unread;

  /** Whether it is in its component's queue, or has its turn, or never queues at all. */
  private boolean busy = true;

  private boolean subscribed;

  Consumer(Generator generator, Continuation continuation, Term[] variables) {
    this.generator = generator;
    this.continuation = continuation;
    unread = generator.table.index().follow(variables);
  }

  /** From now on it joins the queue whenever it has an answer to take. */
  void subscribe() {
    subscribed = true;
    unread.subscribe(this);
    endTurn();
  }

  /** An answer has come. */
  @Override
  public void run() {
    if (!busy) {
      busy = true;
      generator.component().current().enqueue(this);
    }
  }

  private void endTurn() {
    busy = !subscribed;
    if (unread.peek() != Cursor.END) {
      run();
    }
  }

  /** Installs the store once for the whole turn. */
  @Nullable Goal resume(Machine machine) {
    Term[] variables = continuation.install(machine);
    machine.push(new Turn(machine, variables));
    return null;
  }

  private final class Turn extends Choice {
    private final Term[] variables;
    private int end = generator.table.size();

    Turn(Machine machine, Term[] variables) {
      super(machine, continuation.site());
      this.variables = variables;
    }

    @Override
    protected @Nullable Goal retry(Machine machine) {
      int row = unread.takeBelow(end);
      if (row == Cursor.END) {
        if (unread.peek() == Cursor.END
            || (subscribed && generator.component().current().hasReady())) {
          machine.pop();
          endTurn();
          return null;
        }
        // Nobody else is waiting, so the next turn can do without another installation.
        end = generator.table.size();
        row = unread.take();
      }
      return generator.table.apply(row, variables, machine.tree().stores())
          ? machine.after(continuation.site())
          : null;
    }
  }
}
