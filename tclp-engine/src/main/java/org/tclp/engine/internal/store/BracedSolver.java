package org.tclp.engine.internal.store;

import java.util.List;
import java.util.Map;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The solver of a {@link Braced} domain. It prints in braces, so that its goals read back. */
record BracedSolver(Solver<Object> inner) implements Solver<Object> {
  @Override
  public Store<Object> newStore(StoreContext context) {
    return new BracedStore(inner.newStore(context));
  }

  @Override
  public Object unconstrained() {
    return inner.unconstrained();
  }

  @Override
  public boolean entails(Object specific, Object general, Term[] arguments) {
    return inner.entails(specific, general, arguments);
  }

  @Override
  public boolean forcesEqual(Object constraint, int slot, int otherSlot) {
    return inner.forcesEqual(constraint, slot, otherSlot);
  }

  @Override
  public List<Term> print(Object constraint, int slots) {
    return inner.print(constraint, slots).stream().map(BracedSolver::inBraces).toList();
  }

  private static Term inBraces(Term goal) {
    if (!(goal instanceof Struct relation) || Relation.of(relation) == null) {
      return goal;
    }
    String name = relation.is("#\\=", 2) ? "=\\=" : relation.name().name().substring(1);
    return Braced.BRACES.apply(Struct.of(name, relation.args()));
  }

  @Override
  public Map<String, Long> statistics() {
    return inner.statistics();
  }

  @Override
  public void close() {
    inner.close();
  }
}
