package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.machine.Choice;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Tree;

/** The choice under a suspended branch that has been installed again. */
abstract class Resumption extends Choice {
  private final Machine machine;
  private final Tree.@Nullable Owner owner;

  Resumption(Machine machine, Continuation continuation) {
    super(machine, continuation.site());
    this.machine = machine;
    owner = continuation.owner();
  }

  /** Whether the branch's tree has any use for more answers. */
  static boolean isWanted(Continuation continuation) {
    return !(continuation.owner() instanceof Generator generator)
        || (generator.isRunning() && generator.running().wantsAnswers());
  }

  @Override
  protected boolean resumes() {
    return true;
  }

  @Override
  protected @Nullable Recovery recovery() {
    if (!(owner instanceof Generator generator) || !generator.running().failsToConsumers()) {
      return null;
    }
    return error -> {
      machine.pop();
      generator.running().fail(error);
      return Goal.failure();
    };
  }
}
