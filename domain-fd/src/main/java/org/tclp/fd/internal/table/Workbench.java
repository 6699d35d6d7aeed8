package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.model.Model;

/** A trail of the solver's own, on which residues are brought to life to be searched. */
public final class Workbench {
  private static final long BRIEF = 1000;

  final Cancellation cancellation;
  private final Bindings bindings = new Bindings();

  public Workbench(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** A new store with that residue. Its searches together visit at most that many nodes. */
  Copy load(Residue residue, long nodes) {
    return new Copy(residue, nodes);
  }

  /** Whether a residue has a solution, as far as a short search can tell. */
  Decision decideBriefly(Residue residue) {
    try (Copy copy = load(residue, BRIEF)) {
      return copy.isAlive ? copy.decider.decide() : Decision.UNSATISFIABLE;
    }
  }

  /** A live residue. Closing it undoes all. */
  final class Copy implements AutoCloseable {
    final Model model = new Model(bindings, cancellation);
    final Decider decider;

    /** What the visible slots stand for. */
    final Term[] values;

    /** False if propagation has refuted it. */
    final boolean isAlive;

    private final int start = bindings.mark();

    private Copy(Residue residue, long nodes) {
      decider = new Decider(model.network(), nodes);
      values = new Term[residue.visible()];
      Arrays.setAll(values, slot -> bindings.newVar());
      isAlive = residue.post(model, values) != null && bindings.propagate();
    }

    /** Whether propagation alone refutes a goal over the visible slots. */
    boolean contradicts(Struct goal) {
      int mark = bindings.mark();
      boolean holds = model.post((Struct) Terms.substitute(goal, values)) && bindings.propagate();
      bindings.undo(mark);
      return !holds;
    }

    /** Whether it has a solution in which a residue holds of some terms over its visible slots. */
    Decision decideWith(Residue other, Term[] arguments) {
      int mark = bindings.mark();
      Term[] live = new Term[other.visible()];
      Arrays.setAll(live, slot -> Terms.substitute(arguments[slot], values));
      boolean holds = isAlive && other.post(model, live) != null && bindings.propagate();
      Decision decision = holds ? decider.decide() : Decision.UNSATISFIABLE;
      bindings.undo(mark);
      return decision;
    }

    /** A search through the values of some visible slots, or null if one is not bounded. */
    @Nullable Search points(Collection<Integer> slots) {
      List<Variable> variables = new ArrayList<>();
      for (int slot : slots) {
        if (slot >= values.length) {
          return null;
        }
        if (values[slot].deref() instanceof Var unbound) {
          Variable variable = model.unknowns().find(unbound);
          if (variable == null || !variable.values().isFinite()) {
            return null;
          }
          variables.add(variable);
        }
      }
      return Search.over(model.network(), variables);
    }

    @Override
    public void close() {
      bindings.undo(start);
    }
  }
}
