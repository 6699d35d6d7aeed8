package org.tclp.z3.internal.shared;

import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Tactic;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;

/**
 * One native context of Z3, for one thread at a time. Any thread may interrupt it, after which it
 * is only good for closing.
 */
public final class Z3Context implements AutoCloseable {
  private static final long NANOS_BETWEEN_INTERRUPTS = 5_000_000;

  /** Z3 recurses over formulas. */
  private static final long STACK_BYTES = 1L << 29;

  private static final Executor WORKERS = Executors.newCachedThreadPool(Z3Context::daemon);

  private final Context z3 = NativeLibrary.newContext();

  // These are guarded by this object.
  private CompletableFuture<?> running = CompletableFuture.completedFuture(true);
  private CompletableFuture<?> awaited = running;
  private boolean interrupted;
  private boolean freed;

  /** A call into Z3 was left to itself, and its context is interrupted. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The factory of expressions and tactics. Solvers must come from this class. */
  public Context z3() {
    return z3;
  }

  /** A solver for many small questions, between a push and a pop. */
  public Solver incrementalSolver() {
    return deafToSignals(z3.mkSimpleSolver());
  }

  /** A solver that applies tactics in a row, or Z3's own choice if there are none. */
  public Solver solver(String... tactics) {
    Optional<Tactic> row = Stream.of(tactics).map(z3::mkTactic).reduce((a, b) -> z3.andThen(a, b));
    return deafToSignals(row.isEmpty() ? z3.mkSolver() : z3.mkSolver(row.get()));
  }

  /**
   * Z3's handler of Ctrl-C hides the signal from the JVM, and crashes if two threads install it.
   */
  private Solver deafToSignals(Solver solver) {
    Params parameters = z3.mkParams();
    parameters.add("ctrl_c", false);
    solver.setParameters(parameters);
    return solver;
  }

  /** The value of a numeral, or null for any other expression, such as an irrational number. */
  public static @Nullable Rational value(Expr<?> expression) {
    if (expression instanceof RatNum ratio) {
      return Rational.of(ratio.getBigIntNumerator(), ratio.getBigIntDenominator());
    }
    return expression instanceof IntNum whole ? Rational.of(whole.getBigInteger()) : null;
  }

  /**
   * Makes a call on another thread, and waits for it. Z3's own time limits and interrupts would not
   * do: its arithmetic on polynomials can run for minutes without looking at them.
   *
   * @throws Abandoned if the time is over or the context is interrupted
   */
  public <T> T await(Supplier<T> call, long nanoseconds) {
    try {
      return begin(call).orTimeout(nanoseconds, TimeUnit.NANOSECONDS).join();
    } catch (CancellationException | CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof RuntimeException failure && !isInterrupted()) {
        throw failure;
      }
      interrupt();
      throw new Abandoned();
    }
  }

  private synchronized <T> CompletableFuture<T> begin(Supplier<T> call) {
    if (interrupted) {
      throw new Abandoned();
    }
    CompletableFuture<T> answer = CompletableFuture.supplyAsync(call, WORKERS);
    CompletableFuture<T> copy = answer.copy();
    running = answer;
    awaited = copy;
    return copy;
  }

  public synchronized boolean isInterrupted() {
    return interrupted;
  }

  /** Z3 forgets an interrupt that comes between two calls, so it is repeated until the end. */
  public synchronized void interrupt() {
    if (!interrupted && !freed) {
      interrupted = true;
      awaited.cancel(false);
      WORKERS.execute(
          () -> {
            while (interruptUnlessFreed()) {
              LockSupport.parkNanos(NANOS_BETWEEN_INTERRUPTS);
            }
          });
    }
  }

  private synchronized boolean interruptUnlessFreed() {
    if (!freed) {
      z3.interrupt();
    }
    return !freed;
  }

  /** Frees the context, as soon as no abandoned call is using it. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the freeing.
  public void close() {
    CompletableFuture<?> last;
    synchronized (this) {
      last = running;
    }
    last.whenComplete((answer, failure) -> free());
  }

  private void free() {
    synchronized (this) {
      if (freed) {
        return;
      }
      freed = true;
    }
    z3.close();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(null, task, "z3", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
