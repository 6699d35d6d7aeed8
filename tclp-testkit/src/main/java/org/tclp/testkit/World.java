package org.tclp.testkit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** A store on a trail of its own, with numbered variables: slot {@code i} names variable i. */
final class World<C> implements StoreContext, AutoCloseable {
  final Store<C> store;
  private final Bindings bindings = new Bindings();
  private final Term[] variables;
  private final int start;
  private boolean wasConstrained;

  World(Solver<C> solver, int size) {
    variables = new Term[size];
    Arrays.setAll(variables, i -> bindings.newVar());
    start = bindings.mark();
    store = solver.newStore(this);
  }

  @Override
  public Bindings bindings() {
    return bindings;
  }

  /** Posts a goal or a unification. A store that only propagates is made to decide as well. */
  @Override
  public boolean post(Struct goal) {
    return propagate(goal) && settle();
  }

  /** Has the store search for a solution, as before an answer about all its variables is saved. */
  Store.Decision decide() {
    Store.Decision decision =
        store.decide(unbound(List.of(Slot.first(variables.length))), Store.Effort.FULL);
    return decision == Store.Decision.UNSATISFIABLE || bindings.propagate()
        ? decision
        : Store.Decision.UNSATISFIABLE;
  }

  private boolean settle() {
    return store.undecided().isEmpty() || decide() != Store.Decision.UNSATISFIABLE;
  }

  /** Posts a goal or a unification, and only propagates. */
  boolean propagate(Struct goal) {
    Struct live = (Struct) live(goal);
    return (live.is("=", 2)
            ? bindings.unify(live.arg(0), live.arg(1))
            : store.post(live, Place.UNKNOWN))
        && bindings.propagate();
  }

  boolean post(List<Struct> goals) {
    return propagate(goals) && settle();
  }

  boolean propagate(List<Struct> goals) {
    boolean posted = goals.stream().allMatch(this::propagate);
    wasConstrained |=
        posted
            && !goals.stream().allMatch(goal -> goal.is("=", 2))
            && Arrays.stream(variables).anyMatch(World::isConstrained);
    return posted;
  }

  /** Whether some conjunction has succeeded and left a variable with the domain. */
  boolean wasConstrained() {
    return wasConstrained;
  }

  static boolean isConstrained(Term term) {
    return term.deref() instanceof Var variable && variable.isConstrained();
  }

  boolean conjoin(C constraint, List<Term> arguments) {
    return store.conjoin(constraint, live(arguments)) && bindings.propagate() && settle();
  }

  /** Binds the terms in one unification. */
  boolean unify(List<Term> terms, List<Term> values) {
    return post(Struct.of("=", Terms.list(terms), Terms.list(values)));
  }

  /** Whether the terms can take the values, which are given one at a time. */
  boolean admits(List<Term> terms, List<Term> values) {
    return tentatively(
        () ->
            IntStream.range(0, terms.size())
                .allMatch(i -> post(Struct.of("=", terms.get(i), values.get(i)))));
  }

  /** The outcome of some steps, which are then undone. */
  boolean tentatively(BooleanSupplier steps) {
    int mark = bindings.mark();
    try {
      return steps.getAsBoolean();
    } finally {
      bindings.undo(mark);
    }
  }

  Term live(Term term) {
    return Terms.substitute(term, variables);
  }

  Term[] live(List<Term> terms) {
    return terms.stream().map(this::live).toArray(Term[]::new);
  }

  /** The sort to which the store confines a slot's variable, or null if that is bound. */
  @Nullable Sort sortOf(Term slot) {
    return live(slot) instanceof Var variable ? variable.sort() : null;
  }

  boolean isNumber(Term slot) {
    return live(slot) instanceof Num || sortOf(slot) == Sort.NUMBER;
  }

  /** The slots that name distinct unbound variables, as projection needs them. */
  List<Term> free(List<Term> slots) {
    Set<Term> seen = new HashSet<>();
    return slots.stream().filter(slot -> live(slot) instanceof Var v && seen.add(v)).toList();
  }

  List<Var> unbound(List<Term> slots) {
    return free(slots).stream().map(slot -> (Var) live(slot)).toList();
  }

  /** Whether the store has decided all its goals. */
  boolean decided() {
    return store.waiting().isEmpty()
        && (store.undecided().isEmpty()
            || store.decide(List.of(), Store.Effort.FULL) != Store.Decision.UNKNOWN);
  }

  /** The store as a table would hold it, or null if that is not one answer. */
  @Nullable Answer<C> answer() {
    List<Term> all = List.of(Slot.first(variables.length));
    List<Var> unbound = unbound(all);
    List<C> cases = decided() ? store.project(unbound) : List.of();
    if (cases.size() != 1) {
      return null;
    }
    List<Term> shape =
        Arrays.stream(variables)
            .map(term -> Terms.replace(term, leaf -> Slot.of(unbound.indexOf(leaf))))
            .toList();
    return new Answer<>(shape, free(all), cases.get(0));
  }

  @Override
  public void close() {
    bindings.undo(start);
  }
}
