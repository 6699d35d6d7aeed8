package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Listener;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Guards;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Site;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.Feed;
import org.tclp.engine.internal.widening.Ancestry;

/** What a generator has only until it is complete. It hears of each change to the table. */
final class Running {
  final Generator generator;

  /** The generator in whose tree it was called. */
  final @Nullable Generator parent;

  /** The component that it began as. */
  final Component first;

  /**
   * Running generators below this place on the completion stack are out of sight for calls in this
   * tree: a guarded call lies between, and it must complete without them.
   */
  final int floor;

  /** Whether its caller needs all its answers before it can go on. */
  final boolean guarded;

  /** If calls are widened: its own call and those that led to it. */
  final @Nullable Ancestry ancestry;

  /** Its caller, if that is given each answer as it is found. */
  @Nullable Consumer eagerCaller;

  /** The choice under its tree, until the search leaves it for the caller's. */
  @Nullable Evaluation evaluation;

  /** Whether it has the one answer that it needs. */
  boolean proved;

  /** Whether it has been given the answers of a more general table, in place of its own tree. */
  boolean superseded;

  /** The exception that ended its tree after its callers were suspended. Each of them gets it. */
  @Nullable ProgramException failure;

  private @Nullable Consumer newestConsumer;
  private @Nullable Admission admission;

  /** Is made for the first consumer. */
  private @Nullable Delivery delivery;

  /** The place is its own on the completion stack. */
  Running(
      Evaluation evaluation,
      @Nullable Generator parent,
      int place,
      int floor,
      boolean guarded,
      @Nullable Ancestry ancestry) {
    this.evaluation = evaluation;
    generator = evaluation.generator;
    this.parent = parent;
    this.floor = floor;
    this.guarded = guarded;
    this.ancestry = ancestry;
    first = new Component(place);
  }

  /**
   * Whether a call cannot wait for any generator that is running now. The caller is null in the
   * query.
   */
  static boolean isGuarded(
      Rules callee, @Nullable Generator caller, int guards, boolean positive, boolean asFound) {
    // A branch that gives answers as they are found must stay out of the loops that delay.
    boolean early = caller == null || caller.running().eagerCaller != null;
    if (early && (!positive || (asFound && callee.loopsThroughNegation()))) {
      return true;
    }
    // A catch in the query is no part of any loop, and an exception that it takes drops what ran
    // inside.
    return caller == null
        ? guards != 0
        : caller.tabled.rules().countsProofs() || !Guards.allowSuspension(guards);
  }

  /** Gives up the rest of its tree. What else is in its loop goes on. */
  void finishEarly(Machine machine, Completion completion) {
    proved = true;
    if (eagerCaller != null && evaluation != null) {
      machine.unwindTo(evaluation);
      completion.abandonAbove(generator);
    } else {
      machine.cutTree();
    }
  }

  Component component() {
    return first.current();
  }

  Admission admission() {
    if (admission == null) {
      Rules rules = generator.tabled.rules();
      if (rules.aggregate() != null) {
        admission =
            rules.aggregate().alwaysMerges()
                ? new GroundAggregates(this, rules.aggregate())
                : new AggregatedAnswers(this, rules.aggregate());
      } else if (rules.strategy().answerProjection() == Strategy.AnswerProjection.WIDEN) {
        admission = new WidenedAnswers(this);
      } else {
        admission = new AnswerEntailment(this);
      }
    }
    return admission;
  }

  /** The admission of true answers, beside which conditional ones can be kept. */
  AnswerEntailment entailment() {
    if (admission() instanceof AnswerEntailment plain) {
      return plain;
    }
    throw ProgramException.undecided(
        "an answer of "
            + generator.predicate()
            + " is undefined, and cannot be aggregated or widened; select the true ones with"
            + " call_delays(Goal, true)");
  }

  void addConsumer(Continuation continuation, Term[] variables) {
    if (delivery == null) {
      delivery = new Delivery(this);
    }
    component().catches |= continuation.isInsideCatch();
    newestConsumer = new Consumer(this, delivery.feed, continuation, variables, newestConsumer);
    newestConsumer.subscribe();
  }

  /** Whether the branches of its tree that are suspended are still worth resuming. */
  boolean wantsAnswers() {
    return !proved && !superseded && failure == null;
  }

  /**
   * Whether an exception from its tree must go to its consumers, since no caller is on the stack.
   */
  boolean failsToConsumers() {
    return evaluation == null && eagerCaller == null && component().catches;
  }

  void fail(ProgramException error) {
    failure = error;
    for (Consumer next = newestConsumer; next != null; next = next.older) {
      next.run();
    }
  }

  /** Only the query can cut a generator short, as nothing else may consume from it meanwhile. */
  boolean mayAnswerAsFound(int guards) {
    return generator.tabled.rules().hasFinalAnswers()
        && (parent == null
            ? Guards.allowFirstAnswers(guards)
            : guards == 0 && parent.running().eagerCaller != null);
  }

  /** Suspends the caller, to be resumed with each answer as soon as that is saved. */
  void answerAsFound(Machine machine, Term[] arguments, Site site) {
    int mark = machine.bindings().mark();
    Term[] variables = generator.variablesIn(arguments, machine.bindings());
    if (variables != null) {
      eagerCaller =
          new Consumer(
              this,
              new Feed(generator.table),
              parent == null
                  ? Continuation.attached(machine, site, variables)
                  : Continuation.detached(machine, site, variables),
              variables,
              null);
    }
    machine.bindings().undo(mark);
  }

  void saved(int answer) {
    if (delivery != null) {
      delivery.add(answer);
    }
    if (eagerCaller != null) {
      eagerCaller.feed.release(answer);
    }
    Listener listener = generator.tabled.setup.listener();
    if (listener != null) {
      listener.answerSaved(generator, answer);
    }
    if (generator.conditions != null && !generator.isUndefined(answer)) {
      generator.conditions.proveThoseCoveredBy(answer);
    }
  }

  /** Takes out an aggregate's value, which a better one has beaten. */
  void replaced(int answer, int successor) {
    generator.table.remove(answer);
    component().hadInterimValues = true;
    removed(answer, successor);
  }

  void removed(int answer, int successor) {
    if (delivery != null) {
      delivery.replace(answer, successor);
    }
    Listener listener = generator.tabled.setup.listener();
    if (listener != null) {
      listener.answerRemoved(generator, answer, successor);
    }
  }

  void discarded(Tuple answer, int because) {
    Listener listener = generator.tabled.setup.listener();
    if (listener != null) {
      listener.answerDiscarded(generator, () -> generator.literalOf(answer), because);
    }
  }
}
