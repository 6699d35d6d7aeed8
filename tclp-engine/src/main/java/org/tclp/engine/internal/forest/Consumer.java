package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.index.Cursor;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.table.Feed;

/**
 * A suspended call that waits for the answers of a running generator. Consumers take turns: in one
 * turn each gets the answers that its table had released when the turn began.
 */
final class Consumer implements Runnable {
  @Nullable Consumer nextReady;

  final Feed feed;

  /** The consumer of the same table that came before it. */
  final @Nullable Consumer older;

  private final Running running;
  private final Continuation continuation;
  private final Cursor unread;

  /** Whether it is in its component's queue, or has its turn, or never queues at all. */
  private boolean busy = true;

  private boolean subscribed;
  private boolean toldOfFailure;

  Consumer(
      Running running,
      Feed feed,
      Continuation continuation,
      Term[] variables,
      @Nullable Consumer older) {
    this.older = older;
    this.running = running;
    this.feed = feed;
    this.continuation = continuation;
    unread = feed.follow(variables);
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
      running.component().enqueue(this);
    }
  }

  private void endTurn() {
    busy = !subscribed;
    if (unread.peek() != Cursor.END || untoldFailure() != null) {
      run();
    }
  }

  private @Nullable ProgramException untoldFailure() {
    return toldOfFailure ? null : running.failure;
  }

  /** Installs the store once for the whole turn. */
  @Nullable Goal resume(Machine machine) {
    if (!Resumption.isWanted(continuation)) {
      return null;
    }
    Term[] variables = continuation.install(machine);
    machine.push(new Turn(machine, variables));
    return null;
  }

  private final class Turn extends Resumption {
    private final Term[] variables;
    private final @Nullable Relay relay;
    private int end = feed.end();

    Turn(Machine machine, Term[] variables) {
      super(machine, continuation);
      this.variables = variables;
      relay = Relay.of(machine, continuation.site(), running.generator, variables);
    }

    @Override
    protected @Nullable Goal retry(Machine machine) {
      ProgramException failure = untoldFailure();
      if (failure != null) {
        toldOfFailure = true;
        continuation.proceed(machine);
        throw failure;
      }
      for (int passed = 0; passed < Relay.BATCH; passed++) {
        int place = nextPlace();
        if (place == Cursor.END) {
          machine.pop();
          endTurn();
          return null;
        }
        int answer = feed.answerAt(place);
        if (relay == null || !relay.takes(answer)) {
          return running.generator.apply(answer, variables, machine.tree().stores())
              ? continuation.proceed(machine)
              : null;
        }
      }
      return null;
    }

    private int nextPlace() {
      int place = unread.takeBelow(end);
      if (place != Cursor.END || !goesOn()) {
        return place;
      }
      end = feed.end();
      return unread.take();
    }

    @Override
    protected boolean resumes() {
      return subscribed;
    }

    /** If nobody else is waiting, the next turn can do without another installation. */
    private boolean goesOn() {
      if (subscribed) {
        running.component().release(unread);
      }
      return unread.peek() != Cursor.END && !(subscribed && running.component().hasReady());
    }
  }
}
