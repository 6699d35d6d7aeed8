package org.tclp.z3.internal.oracle;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.TclpException;
import org.tclp.z3.internal.formula.Numbers;

/** Owns the native context: opens it at the first question, interrupts it, and renews it. */
final class Lifeline implements AutoCloseable {
  private static final long NANOS_BETWEEN_INTERRUPTS = 5_000_000;

  private final Numbers numbers;
  private final Cancellation cancellation;
  private @Nullable Z3Context context;

  /** The context while it has a question. Guarded by this object, as is the next field. */
  private @Nullable Z3Context busy;

  private boolean interrupted;

  Lifeline(Numbers numbers, Cancellation cancellation) {
    this.numbers = numbers;
    this.cancellation = cancellation;
    cancellation.onCancel(this::interrupt);
  }

  /** Puts a question, whose answer must hold no object of Z3's. */
  <T extends @Nullable Object> T ask(Function<Z3Context, T> question) {
    Z3Context open = open();
    boolean reusable = false;
    try {
      begin(open);
      cancellation.check();
      T answer = question.apply(open);
      cancellation.check();
      reusable = !open.isWornOut();
      return answer;
    } catch (TclpException e) {
      throw e;
    } catch (RuntimeException e) {
      cancellation.check();
      throw ProgramException.undecided("Z3 gave up on a constraint: " + e.getMessage());
    } finally {
      if (!end() || !reusable) {
        close();
      }
    }
  }

  private Z3Context open() {
    if (context == null) {
      try {
        context = new Z3Context(numbers);
      } catch (LinkageError e) {
        throw new ConfigurationException(
            "Z3's native library cannot be loaded: " + (e.getCause() == null ? e : e.getCause()));
      }
    }
    return context;
  }

  private synchronized void begin(Z3Context open) {
    busy = open;
    interrupted = false;
  }

  /** Whether the question ran undisturbed. */
  private synchronized boolean end() {
    busy = null;
    return !interrupted;
  }

  /** Z3 forgets an interrupt that comes just before it starts, so a thread keeps repeating it. */
  private synchronized void interrupt() {
    Z3Context running = busy;
    if (running == null || interrupted) {
      return;
    }
    interrupted = true;
    Runnable insist =
        () -> {
          while (interruptIfBusy(running)) {
            LockSupport.parkNanos(NANOS_BETWEEN_INTERRUPTS);
          }
        };
    Thread thread = new Thread(insist, "z3-interrupt");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized boolean interruptIfBusy(Z3Context running) {
    if (busy == running) {
      running.interrupt();
    }
    return busy == running;
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
      context = null;
    }
  }
}
