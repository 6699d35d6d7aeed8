package org.tclp.horn;

import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.TclpException;
import org.tclp.horn.internal.bugs.Exploration;
import org.tclp.horn.internal.bugs.Unrolling;
import org.tclp.horn.internal.check.ModelChecker;
import org.tclp.horn.internal.check.TraceChecker;
import org.tclp.horn.internal.model.Definitions;
import org.tclp.horn.internal.program.Run;
import org.tclp.horn.internal.program.TraceWriter;
import org.tclp.horn.internal.safety.Analysis;
import org.tclp.horn.internal.safety.Precision;
import org.tclp.horn.internal.search.Certificate;
import org.tclp.horn.internal.search.Search;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Problem;
import org.tclp.horn.internal.smt.Script;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.UnsupportedException;

/**
 * Runs the searches for a model on one thread and those for a derivation on another, until one has
 * a certificate that passes its check. The searches of a thread take turns, of doubling length.
 */
final class Race {
  private static final long STACK_BYTES = 1L << 29;
  private static final long FIRST_TURN_MILLIS = 1000;
  private static final long WIND_DOWN_MILLIS = 200;

  private record Turn(Search search, long millis) {}

  private final Script script;
  private final Cancellation over = new Cancellation();
  private final CompletableFuture<Verdict> verdict = new CompletableFuture<>();
  private final CompletableFuture<Problem> problem = new CompletableFuture<>();
  private final Deque<Turn> proofs = new ArrayDeque<>();
  private final Deque<Turn> bugs = new ArrayDeque<>();
  private int working = 2;
  private volatile String excuse = "no method of the solver settles this problem";

  Race(Script script) {
    this.script = script;
  }

  /** Starts a thread whose stack is deep enough for any formula that the reader takes. */
  static Thread start(Runnable task) {
    Thread thread = new Thread(null, task, "tclp-horn", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Runs the race, once. */
  Verdict run(Duration timeout) {
    List<Thread> threads =
        List.of(
            start(() -> work(this::prepare, proofs, bugs)),
            start(() -> work(Run::warmUp, bugs, proofs)));
    try {
      return verdict.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return new Verdict.Unknown("out of time");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Verdict.Unknown("interrupted");
    } catch (ExecutionException e) {
      throw (TclpException) Objects.requireNonNull(e.getCause());
    } finally {
      problem.cancel(false);
      windDown(threads);
    }
  }

  /** Stops the threads, and lets them leave Z3, for the process may be about to end. */
  private void windDown(List<Thread> threads) {
    over.cancel(StoppedException.Reason.CANCELLED);
    boolean interrupted = Thread.interrupted();
    try {
      for (Thread thread : threads) {
        thread.join(WIND_DOWN_MILLIS);
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void prepare() {
    Problem simplified;
    try (Smt smt = new Smt(over)) {
      simplified = Problem.of(script, smt, over);
    } catch (ProgramException malformed) {
      verdict.completeExceptionally(malformed);
      return;
    }
    for (Precision precision : Precision.LADDER) {
      proofs.add(new Turn(new Analysis(simplified, precision), FIRST_TURN_MILLIS));
    }
    if (simplified.wide().isEmpty()) {
      bugs.add(new Turn(new Exploration(simplified), 2 * FIRST_TURN_MILLIS));
    }
    bugs.add(new Turn(new Unrolling(simplified), FIRST_TURN_MILLIS));
    problem.complete(simplified);
  }

  private void work(Runnable preparation, Deque<Turn> own, Deque<Turn> other) {
    try {
      preparation.run();
      Problem simplified = problem.join();
      for (Turn turn = next(own, other); turn != null; turn = next(own, other)) {
        if (!play(turn, simplified)) {
          requeue(turn, own);
        }
      }
    } catch (ConfigurationException unusable) {
      verdict.completeExceptionally(unusable);
    } catch (LinkageError missing) {
      verdict.completeExceptionally(
          new ConfigurationException("a library of the solver cannot be loaded: " + missing));
    } catch (RuntimeException | VirtualMachineError failure) {
      verdict.complete(new Verdict.Unknown(describe(failure)));
    }
  }

  private synchronized @Nullable Turn next(Deque<Turn> own, Deque<Turn> other) {
    over.check();
    Turn turn = own.isEmpty() ? other.pollLast() : own.poll();
    if (turn == null && --working == 0) {
      verdict.complete(new Verdict.Unknown(excuse));
    }
    return verdict.isDone() ? null : turn;
  }

  private synchronized void requeue(Turn turn, Deque<Turn> own) {
    own.add(new Turn(turn.search, 2 * turn.millis));
  }

  /** Gives a search its turn. False if it needs more time. */
  private boolean play(Turn turn, Problem simplified) {
    Cancellation signal = new Cancellation();
    Runnable stop = () -> signal.cancel(StoppedException.Reason.TIME);
    over.onCancel(stop);
    over.check();
    CompletableFuture.delayedExecutor(turn.millis, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(stop);
    try {
      Certificate certificate;
      try (Smt smt = new Smt(signal)) {
        certificate = turn.search.run(smt, signal);
      } catch (Z3Exception e) {
        signal.check();
        throw e;
      }
      if (certificate != null) {
        certify(certificate, simplified);
      }
    } catch (StoppedException e) {
      return e.reason() == StoppedException.Reason.MEMORY;
    } catch (RuntimeException | VirtualMachineError failure) {
      // The other searches may yet succeed.
      excuse = describe(failure);
    }
    return true;
  }

  private void certify(Certificate certificate, Problem simplified) {
    try (Smt smt = new Smt(over)) {
      if (certificate instanceof Certificate.Invariants invariants) {
        String model = Definitions.write(smt, simplified, invariants.covers());
        if (ModelChecker.accepts(smt, script, model)) {
          verdict.complete(new Verdict.Safe(model));
        }
      } else if (certificate instanceof Certificate.Refutation refutation) {
        List<Clause> clauses = smt.clauses(script);
        if (TraceChecker.accepts(smt, clauses, refutation.steps())) {
          verdict.complete(new Verdict.Unsafe(TraceWriter.write(clauses, refutation.steps())));
        }
      }
      excuse = "a certificate failed its check";
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof UnsupportedException) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof OutOfMemoryError ? "out of memory" : "a search failed: " + failure;
  }
}
