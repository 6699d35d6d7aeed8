package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Choice;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Polarity;
import org.tclp.engine.internal.machine.Site;

/** The choice under a generator's tree. The search comes back to it when the tree is exhausted. */
final class Evaluation extends Choice {
  final Generator generator;
  final Polarity polarity;

  private final Forest forest;
  private final Completion completion;
  private final Term[] arguments;
  private final Site site;

  /** Pushes itself. The arguments and the site are those of the generator's caller. */
  Evaluation(
      Machine machine,
      Forest forest,
      Completion completion,
      Generator generator,
      Term[] arguments,
      Site site,
      Polarity polarity) {
    super(machine, site);
    this.forest = forest;
    this.completion = completion;
    this.generator = generator;
    this.arguments = arguments;
    this.site = site;
    this.polarity = polarity;
    machine.push(this);
  }

  /** Pushes a choice that gives the caller the answers that the table has now. */
  void repeat(Machine machine) {
    new Evaluation(machine, forest, completion, generator, arguments, site, polarity);
  }

  @Override
  protected @Nullable Goal retry(Machine machine) {
    boolean callerServed = generator.isRunning() && generator.running().eagerCaller != null;
    if (generator.isRunning() && completion.isLeader(generator)) {
      Consumer ready = generator.running().component().nextTurn();
      if (ready != null) {
        return ready.resume(machine);
      }
      SuspendedNegation stuck = generator.running().component().nextNegation();
      if (stuck != null) {
        return stuck.resume(machine, completion.assumptions);
      }
      if (!completion.complete(generator, machine.bindings())) {
        machine.pop();
        return completion.keepingAggregates(
            () -> forest.solve(generator.tabled.predicate, arguments, site, polarity));
      }
    }
    if (generator.isRunning()) {
      generator.running().evaluation = null;
    }
    machine.pop();
    return callerServed ? null : forest.consume(generator, arguments, site, polarity);
  }

  @Override
  protected void abandon() {
    if (generator.isRunning()) {
      completion.abandon(generator);
    }
  }
}
