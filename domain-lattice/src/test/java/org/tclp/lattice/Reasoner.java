package org.tclp.lattice;

import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Var;

/** Asks a solver about one variable that is in some classes. */
final class Reasoner<C> implements StoreContext {
  final Solver<C> solver;
  private final Bindings bindings = new Bindings();

  Reasoner(Solver<C> solver) {
    this.solver = solver;
  }

  @Override
  public Bindings bindings() {
    return bindings;
  }

  @Override
  public boolean post(Struct goal) {
    int mark = bindings.mark();
    boolean posted = solver.newStore(this).post(goal, Place.UNKNOWN);
    bindings.undo(mark);
    return posted;
  }

  boolean isa(String individual, String kind) {
    return post(Struct.of("isa", Atom.of(individual), Atom.of(kind)));
  }

  /** The constraint on a variable in all those classes, or null if there can be none. */
  C type(List<String> classes) {
    Var variable = bindings.newVar();
    int mark = bindings.mark();
    Store<C> store = solver.newStore(this);
    boolean posted =
        classes.stream()
            .allMatch(kind -> store.post(Struct.of("isa", variable, Atom.of(kind)), Place.UNKNOWN));
    C type = posted ? store.envelope(List.of(variable)) : null;
    bindings.undo(mark);
    return type;
  }

  boolean entails(List<String> specific, List<String> general) {
    return solver.entails(type(specific), type(general), Slot.first(1));
  }

  List<String> simplify(List<String> classes) {
    return names(type(classes));
  }

  List<String> join(List<String> first, List<String> second) {
    return names(solver.join(type(first), type(second)));
  }

  private List<String> names(C type) {
    return solver.print(type, 1).stream().map(goal -> ((Struct) goal).arg(1).toString()).toList();
  }
}
