package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.Session;
import org.tclp.engine.internal.machine.Choice;
import org.tclp.engine.internal.machine.Continuation;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Search;
import org.tclp.engine.internal.machine.Site;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Entailment;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;

/**
 * The TCLP forest of Definition 10. The machine resolves ordinary literals and constraints (2c,
 * 2d); this class handles the tabled literals (2b) and the leaves of each generator's tree (2e,
 * 2f).
 *
 * <p>A new generator searches all its clauses before any consumer is resumed, and its caller sees
 * its answers only when its component is complete. A call is suspended only if it is part of a
 * loop.
 */
public final class Forest {
  private final Machine machine;
  private final Tables tables;
  private final Completion completion = new Completion();
  private final @Nullable Listener listener;
  private final List<Site> roots = new ArrayList<>();
  private final Goal leaf =
      new Goal() {
        @Override
        protected @Nullable Goal run(Machine same) {
          return recordAnswer();
        }
      };
  private @Nullable Evaluation outermost;
  private boolean asFound;
  private int generators;

  public Forest(Machine machine, Session session, Entailment entailment) {
    this.machine = machine;
    tables = new Tables(session, entailment, machine.domains());
    listener = session.listener();
  }

  /**
   * Sets whether the query is given each answer at once, even from a table that is not complete.
   */
  public void answerAsFound(boolean atOnce) {
    asFound = atOnce;
  }

  /** Definition 10.2b: resolves a tabled literal with the answers of an old or a new generator. */
  public @Nullable Goal call(Predicate predicate, Term[] arguments, Site site) {
    TabledPredicate tabled = tables.of(predicate);
    if (tabled.strategy().calls() == Strategy.Calls.OFF) {
      return machine.resolve(predicate, arguments, site);
    }
    noteUse(predicate);
    Generator caller = machine.tree().generator();
    boolean guarded = machine.isGuarded(site);
    int floor = guarded ? completion.height() : caller == null ? 0 : caller.floor;
    CallLookup lookup =
        new CallLookup(
            tabled,
            tabled.callOf(arguments, machine.bindings()),
            machine.tree().stores(),
            caller,
            floor);
    Generator found = lookup.findGenerator();
    if (found != null) {
      if (listener != null) {
        listener.consumerCreated(found, lookup::literal);
      }
      return consume(found, arguments, site);
    }
    Tuple projected = lookup.projectedCall();
    if (projected == null) {
      return null;
    }
    lookup.refuseGuardedLoop(caller);
    Generator generator = new Generator(++generators, tabled, projected, caller, floor, guarded);
    generator.ancestry = lookup.ancestry();
    return generate(generator, arguments, site);
  }

  /** Answer resolution: at once from a complete table, and otherwise as a suspended consumer. */
  private @Nullable Goal consume(Generator generator, Term[] arguments, Site site) {
    if (!generator.isRunning()) {
      return AnswerResolution.start(machine, generator, arguments, site);
    }
    Term[] variables = generator.variablesIn(arguments, machine.bindings());
    if (variables == null) {
      return null;
    }
    completion.dependOn(generator);
    new Consumer(generator, new Continuation(machine, site, variables), variables).subscribe();
    return null;
  }

  /** Definition 10.2a: starts a tree from a new store that holds only the projected call. */
  private @Nullable Goal generate(Generator generator, Term[] arguments, Site site) {
    Evaluation evaluation = new Evaluation(generator, arguments, site);
    machine.push(evaluation);
    outermost = completion.height() == 0 ? evaluation : outermost;
    completion.open(generator);
    generator.tabled.add(generator);
    if (listener != null) {
      listener.generatorCreated(generator);
    }
    if (asFound
        && !generator.guarded
        && !generator.tabled.hasInterimAnswers()
        && (generator.parent == null || generator.parent.eagerCaller != null)) {
      suspendCaller(generator, arguments, site);
    }
    Tuple call = generator.call;
    Term[] variables = new Term[call.slots()];
    Term[] goal = Templates.buildAll(call.terms(), variables, machine.bindings());
    machine.enter(generator, variables);
    if (!machine.tree().stores().conjoin(call, variables)) {
      return null;
    }
    if (generator.tabled.tracer != null) {
      generator.tabled.tracer.startTree(
          generator.predicate().apply(goal), List.of(variables).subList(0, call.visible()));
    }
    return machine.resolve(generator.tabled.predicate, goal, root(call.visible()));
  }

  private void suspendCaller(Generator generator, Term[] arguments, Site site) {
    int mark = machine.bindings().mark();
    Term[] variables = generator.variablesIn(arguments, machine.bindings());
    if (variables != null) {
      generator.eagerCaller =
          new Consumer(generator, new Continuation(machine, site, variables), variables);
    }
    machine.bindings().undo(mark);
  }

  private Site root(int variables) {
    if (variables > Byte.MAX_VALUE) {
      return Site.root(variables, leaf);
    }
    while (roots.size() <= variables) {
      roots.add(Site.root(roots.size(), leaf));
    }
    return roots.get(variables);
  }

  /** Definition 10.2e and 2f: projects a final store onto the call, and offers it to the table. */
  private @Nullable Goal recordAnswer() {
    Generator generator = Objects.requireNonNull(machine.tree().generator());
    boolean saved = generator.table.offer(machine.frame().values(), machine.tree().stores());
    Consumer caller = generator.eagerCaller;
    return saved && caller != null ? caller.resume(machine) : null;
  }

  /** Notes that the present generator, if there is one, rests on a predicate that may change. */
  public void noteUse(Predicate predicate) {
    Generator generator = machine.tree().generator();
    if (generator != null) {
      generator.tabled.noteUse(predicate);
    }
  }

  /** Drops the tables that rest on a predicate. */
  public void invalidate(Predicate changed) {
    tables.invalidate(changed, machine.tree().generator() != null);
  }

  /** Drops all tables. */
  public void abolish() {
    tables.abolish(machine.tree().generator() != null);
  }

  /**
   * At a solution that a complete table has just given, passes over its other rows if each would be
   * one more solution. Gives their number.
   */
  public long skipLastTable() {
    return machine.top() instanceof AnswerResolution rest ? rest.skipSolutions() : 0;
  }

  /** The generators that are running, oldest first. */
  public List<? extends Table> running() {
    return completion.running();
  }

  /** The tables that there are now, oldest first. */
  public List<Table> tables() {
    return tables.all();
  }

  /**
   * After a stop, lets the query go on with the answers that its unfinished call has so far.
   *
   * @return false if there is no such call, or if its partial answers could mislead the query
   */
  public boolean salvage(Search search) {
    Evaluation stopped = outermost;
    if (stopped == null
        || stopped.generator.guarded
        || stopped.generator.tabled.hasInterimAnswers()
        || stopped.generator.eagerCaller != null) {
      return false;
    }
    search.continueOnlyFrom(stopped);
    stopped.abandon();
    machine.push(new Evaluation(stopped.generator, stopped.arguments, stopped.site));
    return true;
  }

  /**
   * The choice under a generator's tree. The search comes back to it when the tree is exhausted.
   */
  private final class Evaluation extends Choice {
    final Generator generator;
    final Term[] arguments;
    final Site site;

    Evaluation(Generator generator, Term[] arguments, Site site) {
      super(machine, site);
      this.generator = generator;
      this.arguments = arguments;
      this.site = site;
    }

    @Override
    protected @Nullable Goal retry(Machine same) {
      if (generator.isRunning() && completion.isLeader(generator)) {
        Consumer ready = completion.nextReady();
        if (ready != null) {
          return ready.resume(machine);
        }
        close(true);
        if (!generator.isComplete()) {
          return callAgain();
        }
        dropStaleIfIdle();
      }
      machine.pop();
      return generator.eagerCaller != null || generator.callerServed
          ? null
          : consume(generator, arguments, site);
    }

    @Override
    protected void abandon() {
      if (generator.isRunning()) {
        close(false);
        dropStaleIfIdle();
      }
    }

    /** Makes a dropped table anew, now that the aggregates in its loop have their final values. */
    private @Nullable Goal callAgain() {
      machine.pop();
      tables.keepAggregates();
      Goal next = call(generator.tabled.predicate, arguments, site);
      dropStaleIfIdle();
      return next;
    }

    /** A plain table that may have taken an aggregate's interim values is dropped. */
    private void close(boolean exhausted) {
      boolean interim = generator.component().current().hadInterimValues;
      while (generator.isRunning()) {
        Generator closed = completion.closeNewest();
        boolean complete = exhausted && (!interim || closed.tabled.aggregates());
        closed.close(complete);
        if (complete && listener != null) {
          listener.completed(closed);
        }
      }
    }

    private void dropStaleIfIdle() {
      if (completion.height() == 0) {
        outermost = null;
        tables.dropStale();
      }
    }
  }
}
