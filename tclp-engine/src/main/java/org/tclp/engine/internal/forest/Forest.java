package org.tclp.engine.internal.forest;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Polarity;
import org.tclp.engine.internal.machine.Site;
import org.tclp.engine.internal.machine.TabledCalls;
import org.tclp.engine.internal.machine.Tracing;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Delays;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.spi.CallPolicy;

/**
 * The TCLP forest of Definition 10. The machine resolves ordinary literals and constraints (2c,
 * 2d); this class handles the tabled literals (2b) and the leaves of each generator's tree (2e,
 * 2f).
 *
 * <p>A new generator searches all its clauses before any consumer is resumed, and its caller sees
 * its answers only when its component is complete. A call is suspended only if it is part of a
 * loop.
 */
public final class Forest implements TabledCalls {
  private final Machine machine;
  private final Tables tables;
  private final Completion completion;
  private final Leaves leaves = new Leaves(this::recordAnswer);
  private boolean asFound;

  public Forest(Machine machine, Tables tables, Completion completion) {
    this.machine = machine;
    this.tables = tables;
    this.completion = completion;
  }

  /**
   * Sets whether the query is given each answer at once, even from a table that is not complete.
   */
  public void answerAsFound(boolean atOnce) {
    asFound = atOnce;
  }

  @Override
  public @Nullable Goal call(Predicate predicate, Term[] arguments, Site site) {
    return solve(predicate, arguments, site, Polarity.POSITIVE);
  }

  @Override
  public @Nullable Goal negate(
      Predicate predicate, Term[] arguments, Site site, Polarity polarity) {
    return solve(predicate, arguments, site, polarity);
  }

  /** Definition 10.2b: resolves a tabled literal with the answers of an old or a new generator. */
  @Nullable Goal solve(Predicate predicate, Term[] arguments, Site site, Polarity polarity) {
    boolean positive = polarity == Polarity.POSITIVE;
    TabledPredicate tabled = tables.of(predicate);
    machine.tree().restsOn(predicate);
    Generator caller = (Generator) machine.tree().owner();
    int guards = machine.guards(site);
    boolean guarded = Running.isGuarded(tabled.rules(), caller, guards, positive, asFound);
    int floor = completion.floorFor(caller, guarded);
    CallLookup lookup =
        new CallLookup(tabled, arguments, machine.tree().stores(), caller, floor, !positive);
    CallPolicy.Decision decision = tabled.rules().calls().decide(lookup);
    if (decision instanceof CallPolicy.Resolve && positive && !tabled.aggregates()) {
      return machine.resolve(predicate, arguments, site);
    }
    Generator found = lookup.follow(decision);
    if (found != null) {
      lookup.announceConsumerOf(found);
      Negation.announce(found, polarity);
      return caller != null && found.supersedes(caller)
          ? copyAnswers(found, caller)
          : consume(found, arguments, site, polarity);
    }
    Tuple projected = lookup.projectedCall();
    if (projected == null) {
      return null;
    }
    lookup.refuseGuardedLoop();
    Generator generator = tables.newGenerator(tabled, projected);
    generator.isGeneralised = lookup.isGeneralised();
    Evaluation evaluation =
        new Evaluation(machine, this, completion, generator, arguments, site, polarity);
    Running running =
        new Running(evaluation, caller, completion.height(), floor, guarded, lookup.ancestry());
    completion.open(running);
    Negation.announce(generator, polarity);
    if (asFound && positive && running.mayAnswerAsFound(guards)) {
      running.answerAsFound(machine, arguments, site);
    }
    Term[] goal = plant(generator);
    return goal == null ? null : machine.resolve(predicate, goal, leaves.root(projected.visible()));
  }

  /** Replaces the rest of a generator's tree by the answers of a complete table that covers it. */
  private @Nullable Goal copyAnswers(Generator general, Generator particular) {
    machine.cutTree();
    if (particular.running().superseded) {
      return null;
    }
    particular.running().superseded = true;
    Term[] goal = plant(particular);
    return goal == null
        ? null
        : consume(general, goal, leaves.root(particular.call.visible()), Polarity.POSITIVE);
  }

  /**
   * Definition 10.2a: starts a tree from a new store that holds only the projected call, and gives
   * its arguments.
   */
  private Term @Nullable [] plant(Generator generator) {
    Tuple call = generator.call;
    Term[] variables = new Term[call.slots()];
    Term[] goal = Templates.buildAll(call.terms(), variables, machine.bindings());
    machine.enter(generator, variables);
    if (!machine.tree().stores().conjoin(call, variables)) {
      return null;
    }
    Tracing tracer = generator.tabled.setup.tracer();
    if (tracer != null) {
      tracer.startTree(
          generator.predicate().apply(goal), List.of(variables).subList(0, call.visible()));
    }
    return goal;
  }

  /** Answer resolution: at once from a complete table, and otherwise as a suspended consumer. */
  @Nullable Goal consume(Generator generator, Term[] arguments, Site site, Polarity polarity) {
    if (polarity != Polarity.POSITIVE) {
      return new Negation(generator, polarity).start(machine, completion, arguments, site);
    }
    if (generator.hasAllAnswers()) {
      return AnswerResolution.start(machine, generator, arguments, site);
    }
    Term[] variables = generator.variablesIn(arguments, machine.bindings());
    if (variables != null) {
      completion.dependOn(generator);
      generator.running().addConsumer(Continuation.detached(machine, site, variables), variables);
    }
    return null;
  }

  /** Definition 10.2e and 2f: projects a final store onto the call, and offers it to the table. */
  private @Nullable Goal recordAnswer(Machine same) {
    Running running = ((Generator) Objects.requireNonNull(machine.tree().owner())).running();
    Term[] answer = machine.frame().values();
    Stores stores = machine.tree().stores();
    Delays delays = stores.delays();
    if (!stores.decide(answer, Store.Effort.FULL)) {
      return null;
    }
    if (stores.hasWokenGoals()) {
      return leaves.leaf();
    }
    boolean saved =
        delays == null
            ? running.admission().offer(answer, machine)
            : Conditions.of(running).offer(answer, delays, stores);
    if (saved && delays == null && running.generator.needsOneProof() && !stores.hasGoals()) {
      running.finishEarly(machine, completion);
    }
    return saved && running.eagerCaller != null ? running.eagerCaller.resume(machine) : null;
  }
}
