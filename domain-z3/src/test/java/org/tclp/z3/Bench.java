package org.tclp.z3;

import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** A solver on one trail, with stores that are driven as the engine drives them. */
record Bench<C>(Solver<C> solver, Bindings bindings, Store<C> store) {
  static <C> Bench<C> of(Solver<C> solver) {
    Bindings bindings = new Bindings();
    StoreContext context =
        new StoreContext() {
          @Override
          public Bindings bindings() {
            return bindings;
          }

          @Override
          public boolean post(Struct goal) {
            throw new UnsupportedOperationException("there is no other domain");
          }
        };
    return new Bench<>(solver, bindings, solver.newStore(context));
  }

  boolean post(Struct goal) {
    return store.post(goal, Place.UNKNOWN) && bindings.propagate();
  }

  /** Whether the variables can take those values. Leaves the store as it is. */
  boolean admits(List<? extends Term> variables, List<? extends Term> values) {
    int mark = bindings.mark();
    boolean admitted =
        bindings.unify(Terms.list(variables), Terms.list(values)) && bindings.propagate();
    bindings.undo(mark);
    return admitted;
  }

  String printed(Var... onto) {
    return solver.print(store.envelope(List.of(onto)), onto.length).toString();
  }

  /** Whether the projection on one variable entails that on another. */
  boolean isCovered(Var specific, Var general) {
    return store.entails(store.envelope(List.of(general)), new Term[] {specific});
  }
}
