package org.tclp.horn;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.TclpException;
import org.tclp.horn.internal.program.Listing;
import org.tclp.horn.internal.smt.Script;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.UnsupportedException;

/** A set of constrained Horn clauses in SMT-LIB 2, over integers, reals and Booleans. */
public final class HornProblem {
  private final Script script;

  private HornProblem(Script script) {
    this.script = script;
  }

  /**
   * Takes the text of a problem. Its terms are not read until they are needed.
   *
   * @param source the name by which errors refer to the text
   * @throws ProgramException if the text is not a sequence of SMT-LIB commands
   */
  public static HornProblem of(String source, String text) {
    return new HornProblem(new Script(source, text));
  }

  /**
   * Looks for a model and for a derivation of {@code false}, on two threads. It gives up when the
   * time is over or the calling thread is interrupted.
   *
   * @throws ProgramException if a term is malformed
   * @throws ConfigurationException if Z3 cannot be loaded
   */
  public Verdict solve(Duration timeout) {
    return new Race(script).run(timeout);
  }

  /**
   * The clauses as a tclp program, whose query has an answer exactly if they have no model.
   *
   * @throws ProgramException if a term is malformed, or no domain can state the clauses
   */
  public String toProgram() {
    Cancellation cancellation = new Cancellation();
    FutureTask<String> listing = new FutureTask<>(() -> list(cancellation));
    Race.start(listing);
    try {
      return listing.get();
    } catch (InterruptedException e) {
      cancellation.cancel(StoppedException.Reason.CANCELLED);
      Thread.currentThread().interrupt();
      throw new StoppedException(StoppedException.Reason.CANCELLED);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UnsupportedException unsupported) {
        throw ProgramException.undecided(String.valueOf(unsupported.getMessage()));
      }
      throw e.getCause() instanceof TclpException known ? known : new IllegalStateException(e);
    }
  }

  private String list(Cancellation cancellation) {
    try (Smt smt = new Smt(cancellation)) {
      return Listing.write(smt.clauses(script));
    }
  }
}
