package org.tclp.engine.internal.machine;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Stores;

/** Runs built-ins on the machine, and is the {@link Context} that they see. */
final class BuiltinCalls implements Context {
  private final Machine machine;

  Site site = Site.root(0, Goal.SOLVED);
  private @Nullable Term replacement;
  private @Nullable Function<Site, @Nullable Goal> negation;

  BuiltinCalls(Machine machine) {
    this.machine = machine;
  }

  @Nullable Goal call(Builtin builtin, Term[] arguments, Site caller) {
    site = caller;
    return finish(builtin.call(this, arguments), caller);
  }

  @Nullable Goal finish(boolean succeeded, Site caller) {
    if (negation != null) {
      Function<Site, @Nullable Goal> negated = negation;
      negation = null;
      return negated.apply(caller);
    }
    Term goal = replacement;
    replacement = null;
    if (!succeeded || !machine.bindings.propagate()) {
      return null;
    }
    return goal == null ? caller.next : machine.callTerm(goal.deref(), caller);
  }

  @Override
  public Database database() {
    return machine.database;
  }

  @Override
  public Cancellation cancellation() {
    return machine.cancellation;
  }

  @Override
  public Bindings bindings() {
    return machine.bindings;
  }

  @Override
  public Stores stores() {
    return machine.tree.stores();
  }

  @Override
  public Place place() {
    return machine.nearestInText(site).place;
  }

  @Override
  public List<Term> written() {
    return List.of(
        site.written(),
        machine.nearestInText(site) instanceof Site call ? call.written() : Atom.TRUE);
  }

  @Override
  public boolean continueWith(Term goal) {
    replacement = goal;
    return true;
  }

  @Override
  public boolean negate(Predicate tabled, Term[] arguments, Polarity polarity) {
    negation = caller -> machine.tabled.negate(tabled, arguments, caller, polarity);
    return true;
  }

  @Override
  public boolean choose(Iterator<? extends BooleanSupplier> alternatives) {
    if (alternatives.hasNext()) {
      machine.push(new Alternatives(alternatives, site));
    }
    return false;
  }

  @Override
  public boolean suspend(Struct call) {
    if (!stores().coroutines().suspend(call)) {
      return continueWith(call.arg(1));
    }
    machine.expectWokenGoals();
    return true;
  }

  @Override
  public boolean solveOnce(Term goal) {
    Site caller = site;
    boolean solved = machine.solveOnce(goal);
    site = caller;
    return solved;
  }

  @Override
  public void dependsOn(Predicate predicate) {
    machine.tree.restsOn(predicate);
  }

  private final class Alternatives extends Choice {
    private final Iterator<? extends BooleanSupplier> remaining;

    Alternatives(Iterator<? extends BooleanSupplier> remaining, Site caller) {
      super(machine, caller);
      this.remaining = remaining;
    }

    @Override
    protected @Nullable Goal retry(Machine same) {
      BooleanSupplier alternative = remaining.next();
      if (!remaining.hasNext()) {
        machine.pop();
      }
      site = (Site) origin;
      return finish(alternative.getAsBoolean(), (Site) origin);
    }
  }
}
