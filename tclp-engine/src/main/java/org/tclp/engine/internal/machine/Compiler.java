package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.store.Numbering;

/** Compiles a clause, once, into linked {@link Goal}s over numbered slots. */
public final class Compiler {
  private static final Atom FAIL = Atom.of("fail");
  private static final Atom ARROW = Atom.of("->");
  private static final Atom OR = Atom.of(";");

  private final Database database;
  private final boolean system;
  private final Function<Term, Place> places;
  private final SlotUsage slots;
  private final Pruning pruning;
  private final @Nullable Predicate owner;

  /** The excuse for the cuts of the whole clause. */
  private int clauseExcuse;

  /** The goals whose successor is whatever is compiled next. */
  private List<Goal> open = new ArrayList<>();

  /**
   * Where a goal stands.
   *
   * @param cut what a cut here stops at, or null for the clause
   * @param guards as {@link Site#guards}
   * @param excuses as {@link Site#excuses}
   * @param place for the goals that the compiler makes up
   */
  private record Scope(@Nullable Goal cut, int guards, int excuses, Place place) {
    Scope guarded(int guard, int excuse) {
      return new Scope(cut, Guards.within(guards, guard), excuses | excuse, place);
    }

    Scope cutting(Goal construct) {
      return new Scope(construct, guards, excuses, place);
    }
  }

  private Compiler(
      Database database,
      boolean system,
      Function<Term, Place> places,
      SlotUsage slots,
      Pruning pruning,
      @Nullable Predicate owner) {
    this.owner = owner;
    this.pruning = pruning;
    this.database = database;
    this.system = system;
    this.places = places;
    this.slots = slots;
  }

  /** As the other {@code compile}, for a rule. */
  public static Clause compile(
      Rule rule, Database database, boolean system, Place place, Function<Term, Place> places) {
    Predicate owner =
        rule.body() == Atom.TRUE ? null : database.predicate(Indicator.of(rule.head()), system);
    return compile(rule.arguments(), rule.body(), database, system, place, places, owner);
  }

  /**
   * Compiles a clause of live terms.
   *
   * @param system whether its goals call the system's predicates, not the user's
   * @param places gives the place of a goal of the body
   */
  public static Clause compile(
      Term[] head,
      Term body,
      Database database,
      boolean system,
      Place place,
      Function<Term, Place> places) {
    return compile(head, body, database, system, place, places, null);
  }

  private static Clause compile(
      Term[] head,
      Term body,
      Database database,
      boolean system,
      Place place,
      Function<Term, Place> places,
      @Nullable Predicate owner) {
    Numbering numbering = new Numbering();
    Term[] stored = new Term[head.length];
    for (int i = 0; i < head.length; i++) {
      stored[i] = numbering.store(head[i]);
    }
    int inHead = numbering.variables().size();
    if (body.deref() == Atom.TRUE) {
      return new Clause(stored, Atom.TRUE, inHead, null, place);
    }
    SlotUsage slots = new SlotUsage(numbering, body, inHead);
    Compiler compiler =
        new Compiler(
            database, system, places, slots, new Pruning(head, body.deref(), slots), owner);
    Goal entry = new Goal.Label();
    compiler.open.add(entry);
    try {
      compiler.clauseExcuse = compiler.excuse(system ? null : compiler.pruning.ofClause(), place);
      compiler.goal(body.deref(), new Scope(null, 0, 0, place));
    } catch (StackOverflowError e) {
      throw ProgramException.limit(
              Struct.of("resource_error", Atom.of("nesting")),
              "control constructs are nested too deeply; split the clause")
          .at(place);
    }
    compiler.emit(new Control.Proceed(), place);
    return new Clause(
        stored, numbering.store(body), numbering.variables().size(), entry.next, place);
  }

  private void goal(Term goal, Scope outer) {
    Construct construct = Construct.of(goal);
    Place own = places.apply(goal);
    // A goal that the compiler made up has no place of its own, and gets that of its clause.
    boolean madeUp =
        own.line() < outer.place.line()
            || (own.line() == outer.place.line() && own.column() < outer.place.column());
    Scope scope = new Scope(outer.cut, outer.guards, outer.excuses, madeUp ? outer.place : own);
    if (construct == null) {
      call(goal, scope);
      return;
    }
    Term[] parts = goal instanceof Struct struct ? struct.args() : new Term[0];
    switch (construct) {
      case TRUE -> {}
      case FAIL -> emit(new Control.Fail(), scope.place);
      case CUT -> emit(new Control.Cut(scope.cut), scope.place);
      case AND -> conjunction(Terms.conjuncts(goal), scope);
      case UNIFY -> unification(parts[0], parts[1], scope);
      case IS -> leaf(goal, scope, stored -> new Calculation((Struct) stored));
      case COMPARE -> leaf(goal, scope, stored -> new Comparison((Struct) stored));
      case OR, IF, SOFT_IF -> branches(goal, scope);
      case NOT -> branches(ifThenElse(parts[0], FAIL, Atom.TRUE), scope);
      case NOT_UNIFY -> branches(ifThenElse(Struct.of("=", parts), FAIL, Atom.TRUE), scope);
      case ONCE -> branches(ifThenElse(parts[0], Atom.TRUE, FAIL), scope);
      case IGNORE -> branches(ifThenElse(parts[0], Atom.TRUE, Atom.TRUE), scope);
      case FORALL -> {
        Term counterexample = new Struct(Atom.COMMA, parts[0], Struct.of("\\+", parts[1]));
        branches(ifThenElse(counterexample, FAIL, Atom.TRUE), scope);
      }
      case FINDALL -> findall(parts[0], parts[1], parts[2], scope);
      case CATCH -> catchGoal((Struct) goal, scope);
    }
  }

  private static Term ifThenElse(Term condition, Term then, Term otherwise) {
    return new Struct(OR, new Struct(ARROW, opaque(condition), then), otherwise);
  }

  /** An argument that is no goal is an error when it is called, not when it is compiled. */
  private static Term opaque(Term goal) {
    return goal instanceof Num || goal instanceof Text ? Struct.of("call", goal) : goal;
  }

  private void call(Term goal, Scope scope) {
    if (goal instanceof Num || goal instanceof Text) {
      throw ProgramException.type("callable", goal).at(scope.place);
    }
    Term called = goal instanceof Var ? Struct.of("call", goal) : goal;
    Predicate predicate = database.predicate(Indicator.of(called), system);
    Call call =
        leaf(
            called,
            scope,
            stored ->
                new Call(
                    predicate,
                    stored instanceof Struct struct ? struct.args() : new Term[0],
                    owner));
    describe(call, scope);
  }

  private void describe(Site site, Scope scope) {
    site.live = slots.live();
    site.guards = scope.guards;
    site.excuses = scope.excuses;
  }

  /** Emits an excuse, if there is one, and gives its bit. */
  private int excuse(@Nullable Excuse excuse, Place place) {
    return excuse == null ? Excuse.NEVER : emit(excuse, place).bit;
  }

  private void conjunction(List<Term> goals, Scope scope) {
    int lastCut = goals.size() - 1;
    while (lastCut >= 0 && !Pruning.canCut(goals.get(lastCut))) {
      lastCut--;
    }
    Scope beforeCut = scope.guarded(Guards.FIRST, scope.cut == null ? clauseExcuse : Excuse.NEVER);
    for (int i = 0; i < goals.size(); i++) {
      goal(goals.get(i), i < lastCut ? beforeCut : scope);
    }
  }

  private static boolean isConditional(Term goal) {
    Construct construct = Construct.of(goal);
    return construct == Construct.IF || construct == Construct.SOFT_IF;
  }

  /** Matches the side that is a new variable if there is one, else one that is not a variable. */
  private void unification(Term left, Term right, Scope scope) {
    boolean matchLeft =
        left instanceof Var
            ? !slots.hasValue(left)
            : !(right instanceof Var) || slots.hasValue(right);
    Term ordered = matchLeft ? Struct.of("=", left, right) : Struct.of("=", right, left);
    leaf(
        ordered,
        scope,
        stored -> new Unification(((Struct) stored).arg(0), ((Struct) stored).arg(1)));
  }

  /** A disjunction or if-then-else. A chain of them is a loop here, so it may be long. */
  private void branches(Term whole, Scope scope) {
    declare(slots.introduceShared(whole), scope);
    BitSet before = slots.save();
    List<Goal> ends = new ArrayList<>();
    Term rest = whole;
    while (Construct.of(rest) == Construct.OR || isConditional(rest)) {
      boolean hasElse = !isConditional(rest);
      Term first = hasElse ? ((Struct) rest).arg(0) : rest;
      rest = hasElse ? ((Struct) rest).arg(1) : FAIL;
      Goal otherwise = firstBranch(first, rest, scope);
      ends.addAll(open);
      resumeAt(otherwise, before);
    }
    goal(rest, scope);
    open.addAll(ends);
    slots.restore(before);
  }

  /** Returns the label of the other branch. */
  private Goal firstBranch(Term goal, Term rest, Scope scope) {
    if (!isConditional(goal)) {
      Control.Branch branch = emit(new Control.Branch(), scope.place);
      goal(goal, scope);
      return branch.otherwise;
    }
    Struct conditional = (Struct) goal;
    Term condition = conditional.arg(0);
    Goal otherwise;
    if (Construct.of(condition) == Construct.COMPARE) {
      goal(condition, scope);
      otherwise = new Goal.Label();
      ((Comparison) open.get(0)).otherwise = otherwise;
    } else {
      boolean soft = conditional.name() != ARROW;
      Scope inside =
          soft || Pruning.fails(conditional.arg(1))
              ? scope.guarded(Guards.ALL, Excuse.NEVER)
              : scope.guarded(
                  Guards.FIRST,
                  excuse(system ? null : pruning.ofCondition(conditional, rest), scope.place));
      Control.Branch branch = emit(new Control.Branch(), scope.place);
      goal(condition, inside.cutting(branch));
      emit(new Control.Commit(branch, soft), scope.place);
      otherwise = branch.otherwise;
    }
    goal(conditional.arg(1), scope);
    return otherwise;
  }

  private void findall(Term template, Term goal, Term result, Scope scope) {
    declare(slots.introduceShared(Struct.of("-", template, goal)), scope);
    BitSet before = slots.save();
    Var solutions = slots.temporary();
    Findall findall = emit(new Findall(slots.slotOf(solutions)), scope.place);
    goal(opaque(goal), scope.guarded(Guards.ALL, Excuse.NEVER).cutting(findall));
    leaf(template, scope, findall::collector);
    resumeAt(findall.exhausted, before);
    slots.introduce(solutions);
    unification(result, solutions, scope);
  }

  private void catchGoal(Struct whole, Scope scope) {
    declare(slots.introduceShared(whole), scope);
    declare(slots.introduce(whole.arg(1)), scope);
    BitSet before = slots.save();
    BitSet live = slots.live();
    Catch start = emit(new Catch(slots.consume(whole.arg(1))), scope.place);
    describe(start, scope);
    start.live = live;
    goal(opaque(whole.arg(0)), scope.guarded(Guards.CATCH, 0).cutting(start));
    Goal exit = emit(start.exit(), scope.place);
    resumeAt(start.caught, before);
    Term recovery = whole.arg(2);
    goal(Pruning.canCut(recovery) ? Struct.of("call", recovery) : opaque(recovery), scope);
    open.add(exit);
    slots.restore(before);
  }

  private void resumeAt(Goal label, BitSet known) {
    open = new ArrayList<>(List.of(label));
    slots.restore(known);
  }

  private void declare(int[] fresh, Scope scope) {
    if (fresh.length > 0) {
      emit(new Control.Declare(fresh), scope.place);
    }
  }

  private <G extends Goal> G leaf(Term term, Scope scope, Function<Term, G> fromStored) {
    int[] fresh = slots.introduce(term);
    G goal = emit(fromStored.apply(slots.consume(term)), scope.place);
    goal.fresh = fresh;
    return goal;
  }

  private <G extends Goal> G emit(G goal, Place place) {
    goal.place = place;
    for (Goal predecessor : open) {
      predecessor.next = goal;
    }
    open = new ArrayList<>(List.of(goal));
    return goal;
  }
}
