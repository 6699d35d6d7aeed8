package org.tclp.engine.internal.session;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.tclp.api.Cancellation;
import org.tclp.api.StoppedException;

/** Stops an evaluation when its time is up, unless it is closed first. */
public final class Alarm implements AutoCloseable {
  private final Cancellation cancellation;
  private final Timer timer = new Timer("tclp-alarm", true);
  private boolean closed;
  private boolean rang;

  public Alarm(Cancellation cancellation, Duration delay) {
    this.cancellation = cancellation;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            ring();
          }
        },
        Math.max(0, delay.toMillis()));
  }

  private synchronized void ring() {
    if (!closed) {
      rang = true;
      cancellation.cancel(StoppedException.Reason.TIME);
    }
  }

  /** An alarm that rang too late to stop its own evaluation must not stop the next. */
  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (rang) {
      cancellation.reset();
    }
  }
}
