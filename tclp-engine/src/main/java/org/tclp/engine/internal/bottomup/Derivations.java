package org.tclp.engine.internal.bottomup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.machine.Polarity;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Complement;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;

/** Finds every way to satisfy the body of one rule with the facts that are known. */
@SuppressWarnings("ReferenceEquality") // Rules are told apart by identity.
final class Derivations implements Context {
  /** A list of steps to take, each with its clause and the variables of that. */
  private record Agenda(Step step, Rule rule, Term[] variables, @Nullable Agenda next) {}

  /** Steps that lacked a value, newest first. They are tried again when all others are done. */
  private record Postponed(
      Agenda goal, @Nullable ProgramException error, @Nullable Postponed earlier) {}

  private record Choice(
      Iterator<? extends BooleanSupplier> alternatives,
      int mark,
      Agenda origin,
      @Nullable Postponed postponed) {}

  private final Scene scene;
  private final Program program;
  private final Interpretation interpretation;
  private final Rule root;
  private final Bindings bindings;
  private final Stores stores;
  private final Deque<Choice> choices = new ArrayDeque<>();
  private @Nullable Agenda agenda;
  private @Nullable Agenda current;
  private @Nullable Postponed postponed;

  /** Whether a step has succeeded since the first that is postponed was tried. */
  private boolean progressed;

  Derivations(
      Rule root, Program program, Interpretation interpretation, Scene scene, Stores stores) {
    this.root = root;
    this.program = program;
    this.interpretation = interpretation;
    this.scene = scene;
    this.stores = stores;
    bindings = stores.bindings();
  }

  /** Gives the live head of each derivation to the action. */
  void forEach(Consumer<Term[]> action) {
    Term[] variables = newVariables(root);
    search(
        variables,
        () -> {
          action.accept(build(root.clause().head(), variables));
          return false;
        });
  }

  /** Whether some derivation passes the test. It is the last one that is made. */
  private boolean search(Term[] variables, BooleanSupplier test) {
    int start = bindings.mark();
    try {
      agenda = prepend(root.body(), root, variables, null);
      for (boolean alive = true; alive || !choices.isEmpty(); ) {
        scene.cancellation().check();
        if (!alive) {
          alive = retry() && succeed();
        } else if (agenda != null) {
          alive = take(agenda);
        } else if (postponed != null) {
          resume(postponed);
        } else {
          current = null;
          if (test.getAsBoolean()) {
            return true;
          }
          alive = false;
        }
      }
      return false;
    } catch (ProgramException e) {
      throw e.at(place());
    } finally {
      bindings.undo(start);
    }
  }

  private boolean take(Agenda goal) {
    current = goal;
    agenda = goal.next;
    if (goal.step instanceof Step.Call call) {
      return choose(resolutions(call, build(call.arguments, goal.variables)));
    }
    if (goal.step instanceof Step.Either either) {
      List<BooleanSupplier> branches = new ArrayList<>();
      for (List<Step> branch : either.branches()) {
        branches.add(() -> schedule(branch, goal.rule, goal.variables));
      }
      return choose(branches.iterator());
    }
    if (goal.step instanceof Step.Negation negation) {
      return negate(negation, goal);
    }
    if (goal.step instanceof Step.Absence absence) {
      return isAbsent(absence, goal);
    }
    Step.Primitive primitive = (Step.Primitive) goal.step;
    int mark = bindings.mark();
    try {
      return primitive.code().call(this, build(primitive.arguments(), goal.variables)) && succeed();
    } catch (ProgramException e) {
      // The library recurses on its tests, so it could run for ever without one.
      if (!lacksValue(e) || (goal.rule != root && goal.rule.predicate().isSystem())) {
        throw e;
      }
      bindings.undo(mark);
      progressed &= postponed != null;
      postponed = new Postponed(goal, e, postponed);
      return true;
    }
  }

  private boolean negate(Step.Negation negation, Agenda goal) {
    if (interpretation.opposite == null) {
      return false;
    }
    Term[] arguments = build(negation.call().arguments, goal.variables);
    boolean ground = isGround(arguments);
    if (!ground && negation.mayWait()) {
      Step later = new Step.Negation(negation.call(), false);
      postponed =
          new Postponed(new Agenda(later, goal.rule, goal.variables, null), null, postponed);
      return succeed();
    }
    List<Tuple> facts = interpretation.opposite.facts(negation.call().predicate, arguments);
    Complement complement = new Complement(stores, arguments, true);
    if (ground) {
      return facts.stream().noneMatch(complement::overlaps) && succeed();
    }
    List<BooleanSupplier> regions = new ArrayList<>();
    complement
        .outside(facts)
        .forEach(region -> regions.add(() -> stores.impose(region, arguments)));
    return choose(regions.iterator());
  }

  private boolean isAbsent(Step.Absence absence, Agenda goal) {
    if (interpretation.opposite == null) {
      return false;
    }
    if (!isGround(build(absence.inputs().toArray(Term[]::new), goal.variables))) {
      throw Translation.refusal(
          "not_exists/1 on an unbound variable of the head or of an earlier goal",
          "give it a value first, use tnot/1");
    }
    Rule inner = new Rule(goal.rule.predicate(), goal.rule.clause(), absence.body(), Rule.NAIVE);
    int waiting = stores.waiting();
    return !new Derivations(inner, program, interpretation.opposite, scene, stores)
        .search(
            goal.variables,
            () -> {
              stores.requireDecided(waiting);
              return stores.decide(new Term[0], Store.Effort.FULL);
            });
  }

  private static boolean isGround(Term[] live) {
    return Skeleton.of(live).variables().isEmpty();
  }

  private boolean succeed() {
    progressed = true;
    return bindings.propagate();
  }

  private static boolean lacksValue(ProgramException error) {
    return error.ball() instanceof Struct ball && ball.arg(0) == Atom.of("instantiation_error");
  }

  private void resume(Postponed newest) {
    Postponed oldest = newest;
    for (Postponed link = newest; link != null; link = link.earlier) {
      agenda = new Agenda(link.goal.step, link.goal.rule, link.goal.variables, agenda);
      oldest = link;
    }
    postponed = null;
    if (!progressed && oldest.error != null) {
      current = oldest.goal;
      throw new ProgramException(
          oldest.error.ball(),
          oldest.error.getMessage()
              + " (bottom-up, a clause gets no values from its caller: its body must give them)");
    }
  }

  private Iterator<BooleanSupplier> resolutions(Step.Call call, Term[] arguments) {
    if (interpretation.stores(call.predicate)) {
      Extent extent = interpretation.extentOf(call.predicate);
      // An unfolded clause reaches only relations that never grow.
      int side =
          Objects.requireNonNull(current).rule == root
              ? Integer.compare(call.position, root.fresh())
              : 1;
      return new Matches(
          extent.rows,
          side == 0 ? extent.old : 0,
          side < 0 ? extent.old : extent.known,
          interpretation,
          arguments,
          stores);
    }
    List<BooleanSupplier> clauses = new ArrayList<>();
    for (Rule rule : program.rules(call.predicate)) {
      clauses.add(() -> unfold(rule, arguments));
    }
    return clauses.iterator();
  }

  private boolean unfold(Rule rule, Term[] arguments) {
    Term[] variables = new Term[rule.clause().slots()];
    if (!Templates.unifyAll(rule.clause().head(), arguments, variables, bindings)) {
      return false;
    }
    Arrays.setAll(variables, i -> variables[i] == null ? bindings.newVar() : variables[i]);
    return schedule(rule.body(), rule, variables);
  }

  private boolean retry() {
    Choice choice = choices.element();
    bindings.undo(choice.mark);
    current = choice.origin;
    agenda = choice.origin.next;
    postponed = choice.postponed;
    if (!choice.alternatives.hasNext()) {
      choices.pop();
      return false;
    }
    return choice.alternatives.next().getAsBoolean();
  }

  private boolean schedule(List<Step> steps, Rule rule, Term[] variables) {
    agenda = prepend(steps, rule, variables, agenda);
    return true;
  }

  private static @Nullable Agenda prepend(
      List<Step> steps, Rule rule, Term[] variables, @Nullable Agenda rest) {
    Agenda list = rest;
    for (int i = steps.size() - 1; i >= 0; i--) {
      list = new Agenda(steps.get(i), rule, variables, list);
    }
    return list;
  }

  private Term[] newVariables(Rule rule) {
    Term[] variables = new Term[rule.clause().slots()];
    Arrays.setAll(variables, slot -> bindings.newVar());
    return variables;
  }

  private static Term[] build(Term[] stored, Term[] variables) {
    Term[] live = new Term[stored.length];
    Arrays.setAll(live, i -> Terms.substitute(stored[i], variables));
    return live;
  }

  @Override
  public Database database() {
    return scene.database();
  }

  @Override
  public Cancellation cancellation() {
    return scene.cancellation();
  }

  @Override
  public Bindings bindings() {
    return bindings;
  }

  @Override
  public Stores stores() {
    return stores;
  }

  @Override
  public Place place() {
    Place own = current == null ? Place.UNKNOWN : current.rule.clause().place();
    return own.isKnown() ? own : root.clause().place();
  }

  @Override
  public List<Term> written() {
    return current != null && current.step instanceof Step.Primitive goal
        ? List.of(goal.name().apply(goal.arguments()))
        : List.of();
  }

  @Override
  public boolean continueWith(Term goal) {
    Agenda origin = Objects.requireNonNull(current);
    return schedule(
        new Translation(scene.database(), true).steps(goal), origin.rule, origin.variables);
  }

  @Override
  public boolean choose(Iterator<? extends BooleanSupplier> alternatives) {
    choices.push(
        new Choice(alternatives, bindings.mark(), Objects.requireNonNull(current), postponed));
    return false;
  }

  @Override
  public boolean solveOnce(Term goal) {
    throw new IllegalStateException("only an impure built-in commits to one solution");
  }

  @Override
  public boolean suspend(Struct call) {
    throw new IllegalStateException("only an impure built-in commits to one solution");
  }

  /** The program cannot change while a query runs, and no relation outlives one. */
  @Override
  public void dependsOn(Predicate predicate) {}

  @Override
  public boolean negate(Predicate tabled, Term[] arguments, Polarity polarity) {
    throw new IllegalStateException("a negation is a step of its own");
  }
}
