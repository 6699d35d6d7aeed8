package org.tclp.z3.internal.oracle;

import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ProgramException;
import org.tclp.api.TclpException;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.shared.Z3Context;

/** Owns the native context: opens it at the first question, interrupts it, and renews it. */
final class Lifeline implements AutoCloseable {
  private final Numbers numbers;
  private final Cancellation cancellation;
  private @Nullable Decider decider;

  /** The context while it has a question. Guarded by this object. */
  private @Nullable Z3Context busy;

  Lifeline(Numbers numbers, Cancellation cancellation) {
    this.numbers = numbers;
    this.cancellation = cancellation;
    cancellation.onCancel(this::interrupt);
  }

  /**
   * Puts a question, whose answer must hold no object of Z3's.
   *
   * @param late the answer if the time runs out
   */
  <T> T ask(Duration time, T late, Function<Decider, T> question) {
    Decider open = open();
    boolean sound = false;
    try {
      setBusy(open.context);
      cancellation.check();
      open.allow(time);
      T answer = question.apply(open);
      cancellation.check();
      sound = true;
      return answer;
    } catch (Z3Context.Abandoned e) {
      cancellation.check();
      return late;
    } catch (TclpException e) {
      throw e;
    } catch (RuntimeException e) {
      cancellation.check();
      throw ProgramException.undecided("Z3 gave up on a constraint: " + e.getMessage());
    } finally {
      setBusy(null);
      if (!sound || open.isWornOut()) {
        close();
      }
    }
  }

  private Decider open() {
    if (decider == null) {
      decider = new Decider(numbers);
    }
    return decider;
  }

  private synchronized void setBusy(@Nullable Z3Context context) {
    busy = context;
  }

  private synchronized void interrupt() {
    if (busy != null) {
      busy.interrupt();
    }
  }

  @Override
  public void close() {
    if (decider != null) {
      decider.context.close();
      decider = null;
    }
  }
}
