package org.tclp.engine.internal.store;

import java.util.List;
import java.util.Objects;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** What is left of an answer when others are taken away. */
public final class Remainder {
  private final Stores stores;
  private final Term[] live;

  public Remainder(Domains domains, Tuple answer) {
    stores = new Stores(domains, new Bindings());
    live = Objects.requireNonNull(stores.instantiate(answer));
  }

  /**
   * Answers that have just its solutions which the others lack.
   *
   * @throws ProgramException if no domain in use can state them
   */
  public List<Tuple> without(List<Tuple> others) {
    return Projections.settle(stores, new Complement(stores, live, false).outside(others));
  }

  /**
   * Whether the others, none of which covers the answer alone, do so together.
   *
   * @throws ProgramException if that rests on a complement that no domain in use can state
   */
  public boolean isEmptyWithout(List<Tuple> others) {
    // Nothing can state that a variable is no number, but a solution can show it.
    int mark = stores.bindings().mark();
    List<Var> variables = Skeleton.of(live).variables();
    boolean strange = false;
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).sort() == Sort.ANY) {
        stores.bindings().unify(variables.get(i), Atom.of("$stranger" + i));
        strange = true;
      }
    }
    boolean escapes = strange && stores.bindings().propagate() && escapes(overlapping(others));
    stores.bindings().undo(mark);
    List<Tuple> overlapping = escapes ? List.of() : overlapping(others);
    return overlapping.size() > 1 && !escapes(overlapping);
  }

  private boolean escapes(List<Tuple> others) {
    return new Complement(stores, live, false).hasRegionOutside(others);
  }

  private List<Tuple> overlapping(List<Tuple> others) {
    return others.stream().filter(new Complement(stores, live, false)::overlaps).toList();
  }
}
