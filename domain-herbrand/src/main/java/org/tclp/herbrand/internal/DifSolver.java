package org.tclp.herbrand.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tclp.api.Place;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Stored disequations between terms: a list of {@code dif/2} goals over slots. */
public final class DifSolver implements Solver<List<Struct>> {
  @Override
  public Store<List<Struct>> newStore(StoreContext context) {
    return new DifStore(context);
  }

  @Override
  public List<Struct> unconstrained() {
    return List.of();
  }

  @Override
  public boolean entails(List<Struct> specific, List<Struct> general, Term[] arguments) {
    Bindings bindings = new Bindings();
    DifStore store = new DifStore(new Alone(bindings));
    Map<Term, Term> variables = new HashMap<>();
    UnaryOperator<Term> live = slot -> variables.computeIfAbsent(slot, unused -> bindings.newVar());
    for (Struct dif : specific) {
      store.post((Struct) Terms.replace(dif, live), Place.UNKNOWN);
    }
    Term[] liveArguments = new Term[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      liveArguments[i] = Terms.replace(arguments[i], live);
    }
    return store.entails(general, liveArguments);
  }

  @Override
  public boolean forcesEqual(List<Struct> constraint, int slot, int otherSlot) {
    return false;
  }

  @Override
  public List<Term> print(List<Struct> constraint, int slots) {
    return List.copyOf(constraint);
  }

  /** A search with no other domain in it, where no variable is ever a number. */
  private record Alone(Bindings bindings) implements StoreContext {
    @Override
    public boolean post(Struct goal) {
      throw new IllegalStateException("no other domain takes " + goal);
    }
  }
}
