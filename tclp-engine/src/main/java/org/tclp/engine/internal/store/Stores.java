package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** The constraint store of one tree of the forest: a store for each domain, made on first use. */
public final class Stores implements StoreContext {
  private static final Store<?>[] NONE = {};

  private final Domains domains;
  private final Bindings bindings;
  private final boolean ofTable;
  private @Nullable Store<?>[] stores = NONE;
  private @Nullable Delays delays;
  private @Nullable Coroutines coroutines;
  private Term globals = Atom.NIL;

  public Stores(Domains domains, Bindings bindings) {
    this(domains, bindings, false);
  }

  /** What the stores of a table's tree decide outlives the query. */
  public Stores(Domains domains, Bindings bindings, boolean ofTable) {
    this.ofTable = ofTable;
    this.domains = domains;
    this.bindings = bindings;
  }

  @Override
  public Bindings bindings() {
    return bindings;
  }

  public Domains domains() {
    return domains;
  }

  /** The store of one domain. */
  public Store<Object> of(int domain) {
    Store<Object> store = existing(domain);
    if (store == null) {
      stores = stores == NONE ? new Store<?>[domains.count()] : stores;
      store = domains.solver(domain).newStore(this);
      stores[domain] = store;
    }
    return store;
  }

  /** Whether a domain has been asked for anything in this tree. */
  public boolean isInUse(int domain) {
    return existing(domain) != null;
  }

  @SuppressWarnings("unchecked") // Each was made by a Solver<Object>.
  @Nullable Store<Object> existing(int domain) {
    return domain < stores.length ? (Store<Object>) stores[domain] : null;
  }

  @Override
  public boolean post(Struct goal) {
    boolean isBraced =
        domains.hasBraced()
            && Terms.variables(goal).stream()
                .anyMatch(one -> constrains(domains.braced, (Var) one));
    return post(isBraced ? (Struct) Braced.BRACES.apply(goal) : goal, Place.UNKNOWN);
  }

  /** Adds a constraint to the domain that claims it. Does not propagate. */
  public boolean post(Struct goal, Place place) {
    int domain = domains.claimant(goal.name(), goal.arity());
    try {
      if (domain < 0) {
        throw new OutsideDomainException("it has no " + Indicator.of(goal));
      }
      return of(domain).post(goal, place);
    } catch (OutsideDomainException e) {
      throw domains.refusal(goal, e);
    }
  }

  /** Adds a tuple's constraints on the values of its visible slots, and propagates. */
  public boolean conjoin(Tuple tuple, Term[] values) {
    for (int hidden = tuple.visible(); hidden < tuple.slots(); hidden++) {
      values[hidden] = bindings.newVar();
    }
    for (int domain = tuple.constraints().length - 1; domain >= 0; domain--) {
      Object constraint = tuple.constraint(domain);
      if (constraint != null && !(bindings.propagate() && of(domain).conjoin(constraint, values))) {
        return false;
      }
    }
    for (Term goal : WithGoals.goalsOf(tuple)) {
      coroutines().add((Struct) Terms.substitute(goal, values));
    }
    return bindings.propagate();
  }

  /** A tuple's terms with new variables under its constraints, or null if those contradict. */
  public Term @Nullable [] instantiate(Tuple tuple) {
    Term[] values = new Term[tuple.slots()];
    Term[] live = Templates.buildAll(tuple.terms(), values, bindings);
    return conjoin(tuple, values) ? live : null;
  }

  /** Unifies live terms with a tuple's, and adds its constraints. */
  public boolean impose(Tuple tuple, Term[] live) {
    Term[] values = new Term[tuple.slots()];
    return Templates.unifyAll(tuple.terms(), live, values, bindings) && conjoin(tuple, values);
  }

  /** The goals that wait for bindings. */
  public Coroutines coroutines() {
    if (coroutines == null) {
      coroutines = new Coroutines(this);
    }
    return coroutines;
  }

  /** Whether a goal of {@code freeze/2} or {@code when/2} has yet to run. */
  public boolean hasGoals() {
    return coroutines != null && !coroutines.isEmpty();
  }

  /** Whether such a goal must run before the search goes on. */
  public boolean hasWokenGoals() {
    return coroutines != null && coroutines.hasWoken();
  }

  /** What {@code b_setval/2} has set in the branch, as a live list of {@code Name-Value}. */
  public Term globals() {
    return globals;
  }

  /** Replaces the {@link #globals()}, until the search backtracks. */
  public void setGlobals(Term next) {
    Term old = globals;
    if (next != old) {
      bindings.onUndo(() -> globals = old);
      globals = next;
    }
  }

  /** Whether these are the stores of a generator's tree. */
  public boolean isOfTable() {
    return ofTable;
  }

  /** What the branch has passed without knowing that it is true. Null if nothing. */
  public @Nullable Delays delays() {
    return delays;
  }

  /** Replaces the delay list, until the search backtracks. */
  public void setDelays(@Nullable Delays next) {
    Delays old = delays;
    if (next != old) {
      bindings.onUndo(() -> delays = old);
      delays = next;
    }
  }

  public void delay(Delay literal) {
    setDelays(new Delays(literal, bindings.newVar().age(), delays));
  }

  /** Labels the result, since a negation turns an approximation to its other side. */
  public void doubtNegation() {
    domains.doubts.raiseAboutNegation(
        "it negates an approximate table, so answers may be wrong as well as missing");
  }

  /** Labels the result if the proof that a {@code \+} has found since that clock is undefined. */
  public void doubtRefutation(long clock) {
    if (delays != null && delays.age() >= clock) {
      domains.doubts.raise(
          "\\+ took an undefined answer for a proof; use tnot/1 or not_exists/1", true);
    }
  }

  /** Whether the store entails a tuple's constraints on the values of its slots. */
  public boolean entails(Tuple tuple, Term[] values) {
    for (int domain = 0; domain < tuple.constraints().length; domain++) {
      Object constraint = tuple.constraint(domain);
      if (constraint != null && !of(domain).entails(constraint, values)) {
        return false;
      }
    }
    return true;
  }

  /** Whether nothing was ever posted here, no goal waits, and nothing is delayed. */
  public boolean isEmpty() {
    return stores == NONE && !hasGoals() && delays == null;
  }

  /** Whether the projection onto no variables is simply true, with nothing left to decide. */
  public boolean isTrivialOnConstants() {
    return !hasGoals() && (stores == NONE || (stores[Domains.TERMS] == null && waiting() == 0));
  }

  /**
   * Has the domains that only propagate search for a solution, before some terms are saved or
   * printed as an answer. False if there is none; if they cannot tell, the result is labelled.
   */
  public boolean decide(Term[] answer, Store.Effort effort) {
    return stores == NONE || search(answer, effort);
  }

  private boolean search(Term[] answer, Store.Effort effort) {
    for (int domain : domains.propagating) {
      Store<Object> store = existing(domain);
      if (store != null && !store.undecided().isEmpty()) {
        Store.Decision decision = store.decide(Skeleton.of(answer).variables(), effort);
        if (decision == Store.Decision.UNSATISFIABLE || !bindings.propagate()) {
          return false;
        }
        if (decision == Store.Decision.UNKNOWN) {
          domains.doubts.raise(
              "the domain "
                  + domains.chosen().get(domain).name()
                  + " gave up its search for a solution of an answer; bound the variables, or label"
                  + " them",
              effort == Store.Effort.FULL);
        }
      }
    }
    doubtSharedVariables(effort == Store.Effort.FULL);
    return true;
  }

  /** The variables of the constraints that propagation has left open. */
  List<Var> undecided() {
    List<Var> variables = List.of();
    for (int domain : domains.propagating) {
      Store<Object> store = existing(domain);
      if (store != null) {
        variables = new ArrayList<>(variables);
        variables.addAll(store.undecided());
      }
    }
    return variables;
  }

  /**
   * Labels the result if it is about to rest on a store that {@linkplain Mixtures mixes} domains.
   *
   * @param lasting whether the consequence outlives the query
   */
  public void doubtSharedVariables(boolean lasting) {
    if (!bindings.sharedVariables().isEmpty() && !domains.doubts.areRaised(lasting || ofTable)) {
      String cause = Mixtures.find(this);
      if (cause != null) {
        domains.doubts.raise(cause, lasting || ofTable);
      }
    }
  }

  boolean constrains(int domain, Var variable) {
    Store<Object> store = existing(domain);
    return store != null
        && !store.envelope(List.of(variable)).equals(domains.solver(domain).unconstrained());
  }

  /** How many goals wait undecided. */
  public int waiting() {
    int count = 0;
    for (Store<?> store : stores) {
      count += store == null ? 0 : store.waiting().size();
    }
    return count;
  }

  /** Raises the error of a waiting goal, if more than that many wait. */
  public void requireDecided(int allowed) {
    doubtSharedVariables(false);
    if (waiting() > allowed) {
      for (Store<?> store : stores) {
        List<ProgramException> errors = store == null ? List.of() : store.waiting();
        if (!errors.isEmpty()) {
          throw errors.get(errors.size() - 1);
        }
      }
    }
  }
}
