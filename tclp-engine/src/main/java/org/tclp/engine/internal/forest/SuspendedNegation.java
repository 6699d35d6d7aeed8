package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.store.Stores;

/**
 * A branch that waits at a negation of a running table. Its kept terms are the call's arguments.
 */
record SuspendedNegation(Negation negation, Continuation continuation) {
  /**
   * Goes on wherever the negation is not known to be false, with a delay where it is not known to
   * be true.
   */
  @Nullable Goal resume(Machine machine, Assumptions assumptions) {
    Generator generator = negation.generator();
    if (!Resumption.isWanted(continuation) || generator.running().proved) {
      return null;
    }
    Term[] arguments = continuation.install(machine);
    machine.push(
        new Resumption(machine, continuation) {
          @Override
          protected @Nullable Goal retry(Machine same) {
            machine.pop();
            return null;
          }
        });
    continuation.proceed(machine);
    requireDelayable(generator.running());
    Stores stores = machine.tree().stores();
    return negation.isRefuted(arguments, stores)
        ? null
        : Regions.take(
            machine,
            negation,
            negation.regions(arguments, assumptions.about(generator), stores),
            arguments,
            continuation.site());
  }

  private void requireDelayable(Running running) {
    if (running.failure != null) {
      throw running.failure;
    }
    Generator generator = running.generator;
    if (generator.tabled.rules().loopsWithAggregate()) {
      throw ProgramException.undecided(
              "a loop through tnot/1 in "
                  + generator.predicate()
                  + " passes an aggregate, and so has no well-founded meaning")
          .at(continuation.site().place());
    }
  }
}
