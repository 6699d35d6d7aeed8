package org.tclp.fd.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.library.Library;
import org.tclp.fd.internal.model.Model;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.table.Decider;
import org.tclp.fd.internal.table.Entailment;
import org.tclp.fd.internal.table.Projection;
import org.tclp.fd.internal.table.Residue;

/** The finite domain constraints of one tree. */
final class FdStore implements Store<Residue> {
  /** The nodes that the search for a solution of a printed answer may visit. */
  private static final long NODES_TO_PRINT = 100_000;

  /** The nodes for a search whose failure costs only tidiness. */
  private static final long NODES_TO_TIDY = 5_000;

  private final FdSolver solver;
  private final Model model;
  private @Nullable Library library;

  FdStore(FdSolver solver, Bindings bindings) {
    this.solver = solver;
    model = new Model(bindings, solver.cancellation);
  }

  @Override
  public boolean post(Struct goal, Place place) {
    return model.post(goal);
  }

  @Override
  public List<Term> call(Struct goal) {
    if (library == null) {
      library = new Library(model);
    }
    return library.call(goal);
  }

  @Override
  public boolean conjoin(Residue residue, Term[] arguments) {
    return residue.post(model, arguments) != null;
  }

  /** A call that is not seen to be covered gets a generator, so the search here is a short one. */
  @Override
  public boolean entails(Residue residue, Term[] arguments) {
    if (residue.goals().isEmpty() && isInside(residue, arguments)) {
      return true;
    }
    Map<Var, Term> slots = new LinkedHashMap<>();
    Term[] stored = new Term[residue.visible()];
    for (int i = 0; i < stored.length; i++) {
      stored[i] =
          Terms.replace(
              arguments[i],
              leaf -> slots.computeIfAbsent((Var) leaf, unused -> Slot.of(slots.size())));
    }
    return new Entailment(solver.workbench())
        .entails(snapshot(List.copyOf(slots.keySet())), residue, stored, NODES_TO_TIDY);
  }

  private boolean isInside(Residue box, Term[] arguments) {
    for (int slot = 0; slot < box.visible(); slot++) {
      IntSet range = box.range(slot);
      Term argument = arguments[slot].deref();
      boolean isInteger =
          argument instanceof Var unbound
              ? model.unknowns().integer(unbound) != null
              : Int.from(argument) != null;
      if (range != null && !(isInteger && range.containsAll(model.unknowns().valuesOf(argument)))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<Var> undecided() {
    if (model.network().isSettled()) {
      return List.of();
    }
    Set<Var> variables = new LinkedHashSet<>();
    for (Propagator propagator : model.network().propagators()) {
      for (Variable variable : propagator.scope()) {
        Variable.Face face = variable.face();
        if (face != null && face.term() instanceof Var unbound) {
          variables.add(unbound);
        }
      }
    }
    return List.copyOf(variables);
  }

  @Override
  public Decision decide(List<Var> variables, Effort effort) {
    Decision decision =
        new Decider(model.network(), effort == Effort.FULL ? Decider.UNLIMITED : NODES_TO_PRINT)
            .decide();
    Decider tidier = new Decider(model.network(), NODES_TO_TIDY);
    for (int i = 0; decision == Decision.SATISFIABLE && i < variables.size(); i++) {
      Variable variable =
          variables.get(i).deref() instanceof Var unbound ? model.unknowns().find(unbound) : null;
      if (variable != null && !tidier.tighten(variable)) {
        return Decision.UNSATISFIABLE;
      }
    }
    return decision;
  }

  @Override
  public List<Residue> project(List<Var> variables) {
    return new Projection(solver.workbench()).precise(snapshot(variables));
  }

  /**
   * Bounded variables have finitely many boxes, and a box covers many calls. Unbounded ones keep
   * their linear relations too, which may be all that ends a recursion.
   */
  @Override
  public Residue envelope(List<Var> variables) {
    Residue box = overApproximate(variables);
    return box.isBounded() ? box : new Projection(solver.workbench()).envelope(snapshot(variables));
  }

  @Override
  public Residue snapshot(List<Var> variables) {
    return Residue.snapshot(model.unknowns(), variables);
  }

  @Override
  public Residue overApproximate(List<Var> variables) {
    return Residue.box(model.unknowns(), variables);
  }
}
