package org.tclp.engine.internal.forest;

import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Polarity;
import org.tclp.engine.internal.machine.Search;

/** Lets a query that was stopped go on with the answers that its unfinished call has so far. */
public final class Salvage {
  private Salvage() {}

  /** False if there is no such call, or if its partial answers could mislead the query. */
  public static boolean prepare(Machine machine, Completion completion, Search search) {
    Evaluation stopped = completion.outermost();
    if (stopped == null) {
      return false;
    }
    Running running = stopped.generator.running();
    if (running.guarded
        || running.eagerCaller != null
        || stopped.polarity != Polarity.POSITIVE
        || !stopped.generator.tabled.rules().hasFinalAnswers()) {
      return false;
    }
    search.continueOnlyFrom(stopped);
    stopped.abandon();
    stopped.repeat(machine);
    return true;
  }
}
