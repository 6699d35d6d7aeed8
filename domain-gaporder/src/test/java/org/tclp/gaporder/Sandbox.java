package org.tclp.gaporder;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** One store with some variables, driven as the engine drives it. */
final class Sandbox<C> implements StoreContext {
  final Bindings bindings = new Bindings();
  final List<Var> variables = new ArrayList<>();
  final Solver<C> solver;
  final Store<C> store;

  Sandbox(Solver<C> solver, int count) {
    this.solver = solver;
    this.store = solver.newStore(this);
    for (int i = 0; i < count; i++) {
      variables.add(bindings.newVar());
    }
  }

  @Override
  public Bindings bindings() {
    return bindings;
  }

  @Override
  public boolean post(Struct goal) {
    return store.post(goal, Place.UNKNOWN) && bindings.propagate();
  }

  boolean post(Term left, String relation, Term right) {
    return post(Struct.of(relation, left, right));
  }

  boolean unify(Term left, Term right) {
    return bindings.unify(left, right) && bindings.propagate();
  }

  Term at(int index) {
    return variables.get(index).deref();
  }

  String printed(Var... onto) {
    return solver.print(store.envelope(List.of(onto)), onto.length).toString();
  }
}
