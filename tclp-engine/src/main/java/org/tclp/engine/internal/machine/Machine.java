package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Candidates;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Facts;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.UnknownPredicate;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;

/**
 * Runs goals depth first. Frames and choices live on the heap, so recursion is bounded by memory
 * alone. Calls to tabled predicates are handed to {@link TabledCalls}.
 */
public final class Machine {
  private static final Term[] NO_TERMS = {};

  final Bindings bindings = new Bindings();
  final @Nullable Tracing tracer;
  Frame frame = new Frame(NO_TERMS, 0);
  Tree tree;
  @Nullable Choice choice;
  final Attempt attempt = new Attempt(this);

  // The call that the entry of a translated predicate is to answer.
  Term[] arguments = NO_TERMS;
  Site caller = Site.root(0, Goal.SOLVED);

  /** The goal that an error in translated code belongs to. */
  Goal current = caller;

  /**
   * What translated code may still spend on direct calls in this step. It bounds the Java stack,
   * and the time until a limit is noticed.
   */
  int fuel;

  private int fuelForStep = 256;

  /** The goal that was running when the search was last stopped. */
  @Nullable Goal interrupted;

  /** Translated code asks, since it outlives a change of domain. */
  final boolean computesAsIs;

  final Database database;
  private final Domains domains;
  final Cancellation cancellation;
  private final MetaCalls metaCalls;

  final BuiltinCalls builtins;
  private final int hotCalls = Translator.hotCalls();
  private final int hotGenerators = Translator.hotGenerators();
  private boolean goalsMayWake;

  private int uncountedCalls = Translator.uncountedCalls();

  TabledCalls tabled = this::resolve;

  public Machine(
      Database database, Domains domains, Cancellation cancellation, @Nullable Tracing tracer) {
    this.database = database;
    this.domains = domains;
    computesAsIs = domains.computesAsIs();
    this.cancellation = cancellation;
    this.tracer = tracer;
    tree = new Tree(null, new Stores(domains, bindings));
    metaCalls = new MetaCalls(database);
    builtins = new BuiltinCalls(this);
    push(
        new Choice(this, Goal.EXHAUSTED) {
          @Override
          protected Goal retry(Machine machine) {
            throw new IllegalStateException("backtracked out of every search");
          }
        });
  }

  public Bindings bindings() {
    return bindings;
  }

  public Domains domains() {
    return domains;
  }

  /** Until this is called, tabled predicates run as any others do. */
  public void handTabledCallsTo(TabledCalls handler) {
    tabled = handler;
  }

  public Frame frame() {
    return frame;
  }

  public Tree tree() {
    return tree;
  }

  /** Whether no search is under way. */
  public boolean isIdle() {
    return top().previous == null;
  }

  /** Runs from a goal, or backtracks if it is null, until a solution or the end of the search. */
  boolean run(@Nullable Goal start) {
    Goal goal = afterWoken(start);
    Choice retried = top();
    try {
      while (goal != Goal.SOLVED && goal != Goal.EXHAUSTED) {
        cancellation.check();
        fuel = fuelForStep;
        if (goal != null) {
          goal = goal.run(this);
        } else {
          retried = top();
          restore(retried);
          goal = retried.retry(this);
        }
        goal = afterWoken(goal);
      }
      return goal == Goal.SOLVED;
    } catch (ProgramException error) {
      boolean translated =
          goal != null ? goal instanceof Translated : retried instanceof MoreClauses.Masked;
      throw error.at(
          nearestInText(translated ? current : goal != null ? goal : retried.origin).place);
    } catch (StoppedException | OutOfMemoryError stop) {
      interrupted = goal;
      throw stop;
    }
  }

  /**
   * From now on all is interpreted, since translated code cannot stop at a binding for a goal that
   * it wakes.
   */
  void expectWokenGoals() {
    if (!goalsMayWake) {
      goalsMayWake = true;
      database.withdrawTranslations();
    }
  }

  private @Nullable Goal afterWoken(@Nullable Goal next) {
    return goalsMayWake && next != null && next != Goal.EXHAUSTED && tree.stores().hasWokenGoals()
        ? Woken.before(next, tree.stores())
        : next;
  }

  /** The library's goals have no place, so an error there belongs to the user's nearest call. */
  Goal nearestInText(Goal goal) {
    Goal nearest = goal;
    for (Frame inner = frame; !nearest.place.isKnown() && !inner.isRoot(); inner = inner.parent()) {
      nearest = inner.caller();
    }
    return nearest;
  }

  /**
   * Counts a call that the interpreter makes to an untabled predicate, or from one of its clauses.
   */
  void warm(Predicate predicate) {
    if (predicate.tabling() != null) {
      return;
    }
    if (uncountedCalls > 0) {
      uncountedCalls -= tree.owner() == null ? Translator.UNTABLED_WEIGHT : 1;
    } else {
      translateIfHot(predicate, hotCalls);
    }
  }

  private void translateIfHot(Predicate predicate, int calls) {
    if (!goalsMayWake && predicate.becomesHot(calls)) {
      predicate.useTranslation(Translator.translate(predicate, database, computesAsIs));
    }
  }

  /** Leaves a call for translated code to answer as the next step. */
  Goal start(Translated entry, Term[] arguments, Site caller) {
    this.arguments = arguments;
    this.caller = caller;
    return entry;
  }

  @Nullable Goal call(Predicate called, Term[] arguments, Site site) {
    Predicate predicate = called.isDefined() ? called : database.resolve(called);
    if (predicate == null) {
      throw UnknownPredicate.error(called.indicator(), database);
    }
    Builtin builtin = (Builtin) predicate.builtin();
    if (builtin != null) {
      return builtins.call(builtin, arguments, site);
    }
    if (predicate.isDynamic()) {
      tree.restsOn(predicate);
    }
    Site caller = site.givesUpFrameTo(predicate) ? popFrame() : site;
    return predicate.tabling() == null
        ? resolve(predicate, arguments, caller)
        : tabled.call(predicate, arguments, caller);
  }

  /** Calls a term. A cut in it is local to it. */
  @Nullable Goal callTerm(Term goal, Site site) {
    Indicator indicator = Indicator.of(goal);
    if (Construct.of(indicator) == null) {
      Term[] arguments = goal instanceof Struct struct ? struct.args() : NO_TERMS;
      return call(database.predicate(indicator, false), arguments, site);
    }
    List<Term> arguments = new ArrayList<>();
    Clause clause = metaCalls.clauseFor(goal, arguments);
    return enter(clause, arguments.toArray(NO_TERMS), site, frame, top());
  }

  /** Tries a predicate's clauses, to go on after {@code caller} in the present frame. */
  public @Nullable Goal resolve(Predicate predicate, Term[] arguments, Site caller) {
    if (predicate.translation() instanceof Procedure procedure) {
      return start(procedure.entry, arguments, caller);
    }
    if (predicate.tabling() == null) {
      warm(predicate);
    } else {
      translateIfHot(predicate, hotGenerators);
    }
    Facts facts = predicate.facts();
    if (facts != null) {
      return FactResolution.start(this, facts, arguments, caller);
    }
    Candidates candidates = predicate.candidates(arguments);
    if (!candidates.hasNext()) {
      return null;
    }
    Choice cut = top();
    Clause first = candidates.next();
    if (candidates.hasNext()) {
      push(new MoreClauses.Listed(this, candidates, arguments, caller));
    }
    return enter(first, arguments, caller, frame, cut);
  }

  @Nullable Goal enter(Clause clause, Term[] arguments, Site caller, Frame parent, Choice cut) {
    Term[] values = clause.slots() == 0 ? NO_TERMS : new Term[clause.slots()];
    if (!Templates.unifyAll(clause.head(), arguments, values, bindings) || !bindings.propagate()) {
      return null;
    }
    Goal code = (Goal) clause.code();
    frame = code == null ? parent : new Frame(values, caller, parent, cut);
    return code == null ? caller.next : code;
  }

  /** Begins the body of a clause, for translated code. */
  void pushFrame(Term[] values, Site caller, Choice cut) {
    frame = new Frame(values, caller, frame, cut);
  }

  /** Gives up the present frame, and gives the call that it answers. */
  Site popFrame() {
    Frame done = frame;
    frame = done.parent();
    return done.caller();
  }

  /** Moves to a generator's tree, or the query's, with an empty store. */
  public void enter(Tree.@Nullable Owner owner) {
    tree = new Tree(owner, new Stores(domains, bindings, owner != null));
  }

  /** Moves to the root of a generator's tree, whose answers are the values of those variables. */
  public void enter(Tree.Owner owner, Term[] variables) {
    enter(owner);
    frame = new Frame(variables, 0);
  }

  /** What runs after a call in the present frame succeeds. */
  public Goal after(Site call) {
    return call.next;
  }

  /** The {@link Guards} of a call in the present frame. */
  public int guards(Site call) {
    return call.guardsIn(frame);
  }

  /** Finds the first solution of a goal, from inside a step. Without one, nothing is bound. */
  public boolean solveOnce(Term goal) {
    List<Term> arguments = new ArrayList<>();
    Clause clause = metaCalls.clauseFor(goal.deref(), arguments);
    Search search = new Search(this, clause, arguments.toArray(NO_TERMS), true);
    Goal outer = current;
    int outerFuel = fuelForStep;
    // Nested searches share one Java stack.
    fuelForStep = (outerFuel + 1) / 2;
    boolean solved = false;
    try {
      solved = search.next();
    } finally {
      current = outer;
      fuelForStep = outerFuel;
      if (solved) {
        search.commit();
      } else {
        search.close();
      }
    }
    return solved;
  }

  /** The newest choice. */
  public Choice top() {
    return Objects.requireNonNull(choice);
  }

  /** Makes a choice that was just created the newest. */
  public void push(Choice created) {
    choice = created;
  }

  /** Drops the newest choice. */
  public void pop() {
    Choice dropped = top();
    choice = dropped.previous;
    bindings.release(dropped.mark, top().clock);
  }

  void cutTo(Choice survivor) {
    Choice oldestDropped = top();
    if (oldestDropped != survivor) {
      while (oldestDropped.previous != survivor && oldestDropped.previous != null) {
        oldestDropped = oldestDropped.previous;
      }
      choice = survivor;
      bindings.release(oldestDropped.mark, survivor.clock);
    }
  }

  /** Cuts on behalf of the present frame. A resumed one may leave generators unfinished. */
  void commitTo(Choice survivor) {
    if (frame instanceof Frame.Copy) {
      for (Choice next = top(); next != survivor; next = Objects.requireNonNull(next.previous)) {
        next.abandon();
      }
    }
    cutTo(survivor);
  }

  /**
   * The choice that a goal of the present frame has left. If that went when the frame was
   * suspended, the one that resumed it.
   */
  Choice choiceOf(@Nullable Goal origin) {
    Frame own = frame.identity();
    boolean detached = own instanceof Frame.Copy;
    Choice found = top();
    while (!(found.origin == origin && found.frame.identity() == own)
        && !(detached && found.resumes() && found.tree.owner() == tree.owner())) {
      found = Objects.requireNonNull(found.previous);
    }
    return found;
  }

  /** Drops the newest choices, as far as they are of the present tree. */
  public void cutTree() {
    while (top().tree == tree) {
      pop();
    }
  }

  /** Abandons all newer choices, and restores the state that this one saved. */
  public void unwindTo(Choice survivor) {
    frame = survivor.frame;
    while (choice != survivor) {
      Choice abandoned = top();
      choice = abandoned.previous;
      abandoned.abandon();
    }
    restore(survivor);
  }

  private void restore(Choice saved) {
    bindings.undo(saved.mark);
    frame = saved.frame;
    tree = saved.tree;
  }
}
