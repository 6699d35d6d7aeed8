package org.tclp.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.tclp.api.StoppedException;
import org.tclp.api.StoppedException.Reason;
import org.tclp.engine.event.Statistics;

/**
 * Runs a command on a thread with a large stack, and watches it: flushes its output, stops it for
 * time, memory, Ctrl-C or a closed pipe, and gives up on it if it does not react.
 */
public final class Watch {
  /** A command that takes this option is stopped by it, and by Ctrl-C. */
  public static final Option TIMEOUT =
      Option.value("timeout", "SECONDS", "Stop after that long, with the result so far.");

  private static final long STACK_BYTES = 512L << 20;
  private static final long TICK_MILLIS = 50;
  private static final long GRACE_NANOS = 3_000_000_000L;

  private static final long PROGRESS_DELAY_NANOS = 2_000_000_000L;
  private static final long PROGRESS_PERIOD_NANOS = 250_000_000L;

  /** Hooking the signal takes time that a short run should not pay. */
  private static final long SIGNAL_DELAY_NANOS = 250_000_000L;

  private final Console console;
  private final long start = System.nanoTime();
  private final Thrashing thrashing = new Thrashing();
  private volatile long limit = Long.MAX_VALUE;
  private volatile boolean armed;
  private volatile int exit = Exit.ERROR;
  private volatile @Nullable Reason reason;
  private volatile long giveUpAt = Long.MAX_VALUE;
  private volatile @Nullable Consumer<Reason> lastWords;
  private @Nullable Consumer<Reason> canceller;
  private volatile @Nullable Statistics progress;
  private @Nullable String causeOfStop;
  private long progressDue = PROGRESS_DELAY_NANOS;
  private boolean hooked;

  public Watch(Console console) {
    this.console = console;
  }

  /** Lets Ctrl-C, a full heap and the limit, counted from the start, stop the command. */
  public void arm(@Nullable Duration timeLimit) {
    limit = timeLimit == null ? Long.MAX_VALUE : timeLimit.toNanos();
    armed = true;
  }

  /** Sets how to ask the command to stop. The action is run on another thread. */
  public synchronized void onStop(Consumer<Reason> action) {
    canceller = action;
    Reason why = reason;
    if (why != null) {
      action.accept(why);
    }
  }

  /** Sets what is run, on another thread, to end the output of a command that does not stop. */
  public void onGivingUp(Consumer<Reason> action) {
    lastWords = action;
  }

  /** Shows a live line with those counts once the command has run for a while. */
  public void showProgress(Statistics counts) {
    progress = counts;
  }

  /**
   * Sets what follows the report, if the command ends in a stop. Call it on the command's thread.
   */
  public void explainStop(String cause) {
    causeOfStop = cause;
  }

  /** Throws if the command has been asked to stop. It is for loops outside the engine. */
  public void check() {
    Reason why = reason;
    if (why != null) {
      throw new StoppedException(why);
    }
  }

  /** The time since the command started. */
  public Duration elapsed() {
    return Duration.ofNanos(now());
  }

  /** Runs the command, reports what it throws, and gives the exit code. */
  public int supervise(IntSupplier command) {
    Thread worker = new Thread(null, () -> work(command), "tclp", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    while (isRunning(worker) && now() < giveUpAt) {
      try {
        tick();
      } catch (OutOfMemoryError e) {
        // The command is about to meet the same error, and can free memory to report it.
        Thread.onSpinWait();
      }
    }
    int code = worker.isAlive() ? giveUp() : exit;
    console.err().eraseLiveLine();
    console.out().flush();
    IOException failure = console.out().failure();
    if (failure != null) {
      code = isClosedPipe(failure) ? Exit.OK : report("cannot write the output", failure);
      console.err().flush();
    }
    return code;
  }

  private void work(IntSupplier command) {
    try {
      exit = command.getAsInt();
    } catch (RuntimeException | Error failure) {
      if (console.out().failure() == null) {
        exit = Errors.report(failure, console);
        if (causeOfStop != null) {
          console.note(causeOfStop);
        }
      }
    }
  }

  private boolean isRunning(Thread worker) {
    try {
      worker.join(TICK_MILLIS);
    } catch (InterruptedException e) {
      stop(Reason.CANCELLED);
    }
    return worker.isAlive();
  }

  private void tick() {
    console.out().flush();
    if (console.out().failure() != null) {
      stop(Reason.CANCELLED);
      giveUpAt = 0;
    } else if (now() >= limit) {
      stop(Reason.TIME);
    } else if (armed && thrashing.isHopeless()) {
      stop(Reason.MEMORY);
    }
    Statistics counts = progress;
    if (counts != null && now() >= progressDue) {
      progressDue = now() + PROGRESS_PERIOD_NANOS;
      console.err().showLiveLine(Progress.line(elapsed(), counts));
    }
    if (armed && now() >= SIGNAL_DELAY_NANOS) {
      hookInterrupt();
    }
  }

  /** Takes Ctrl-C from now on. A command that is never short need not wait for the delay. */
  public synchronized void hookInterrupt() {
    if (!hooked && console.ownsProcess()) {
      hooked = true;
      Signals.register("INT", this::interrupt);
    }
  }

  private void interrupt() {
    if (reason != null) {
      giveUpAt = 0;
    }
    stop(Reason.CANCELLED);
  }

  private synchronized void stop(Reason why) {
    if (reason == null) {
      reason = why;
      giveUpAt = now() + GRACE_NANOS;
      if (canceller != null) {
        canceller.accept(why);
      }
    }
  }

  private int giveUp() {
    Reason why = Objects.requireNonNull(reason);
    Consumer<Reason> action = lastWords;
    if (console.out().failure() != null) {
      return Exit.STOPPED;
    }
    if (action != null) {
      action.accept(why);
    }
    return Errors.report(new StoppedException(why), console);
  }

  private int report(String what, IOException failure) {
    return Errors.report(
        new UncheckedIOException(what + ": " + failure.getMessage(), failure), console);
  }

  private static boolean isClosedPipe(IOException failure) {
    return String.valueOf(failure.getMessage()).contains("pipe");
  }

  private long now() {
    return System.nanoTime() - start;
  }
}
