package org.tclp.api;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The signal that stops one engine's evaluation. Any thread may raise it. A solver can have it
 * injected, and must {@link #check()} it in every loop that may run for long.
 */
public final class Cancellation {
  private final List<Runnable> interrupts = new CopyOnWriteArrayList<>();
  private volatile StoppedException.@Nullable Reason reason;

  /** Raises the signal. */
  public void cancel(StoppedException.Reason why) {
    reason = why;
    interrupts.forEach(Runnable::run);
  }

  /** Lowers the signal, so that another evaluation can start. */
  public void reset() {
    reason = null;
  }

  /** Throws a {@link StoppedException} if the signal is raised. */
  public void check() {
    StoppedException.Reason why = reason;
    if (why != null) {
      throw new StoppedException(why);
    }
  }

  /** Runs the action on the cancelling thread, for native code that cannot poll. */
  public void onCancel(Runnable interrupt) {
    interrupts.add(interrupt);
  }
}
