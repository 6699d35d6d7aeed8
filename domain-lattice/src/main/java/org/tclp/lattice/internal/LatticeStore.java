package org.tclp.lattice.internal;

import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Keeps a type on each variable. An atom has the type that the facts give it. */
final class LatticeStore implements Store<Typing> {
  private final LatticeSolver solver;
  private final Bindings bindings;
  private final Attribute<Cell> cells;

  private static final class Cell {
    List<Atom> type;

    Cell(List<Atom> type) {
      this.type = type;
    }
  }

  LatticeStore(LatticeSolver solver, Bindings bindings) {
    this.solver = solver;
    this.bindings = bindings;
    cells = new Attribute<>(bindings, Sort.ATOM, this::bound);
  }

  @Override
  public boolean post(Struct goal, Place place) {
    Term kind = goal.arg(1);
    if (kind instanceof Var) {
      throw ProgramException.instantiation("the class in isa/2 is unbound; bind it first");
    }
    if (!(kind instanceof Atom name)) {
      throw ProgramException.type("atom", kind);
    }
    return require(goal.arg(0), List.of(solver.ontology().hierarchy.canonical(name)));
  }

  @Override
  public boolean conjoin(Typing typing, Term[] arguments) {
    for (int slot = 0; slot < typing.size(); slot++) {
      List<Atom> type = typing.typeOf(slot);
      if (!type.isEmpty() && !require(arguments[slot].deref(), type)) {
        return false;
      }
    }
    return true;
  }

  private boolean bound(List<Var> variables) {
    for (Var variable : variables) {
      if (!require(variable.deref(), typeOf(variable))) {
        return false;
      }
    }
    return true;
  }

  private boolean require(Term term, List<Atom> type) {
    List<Atom> known = typeOf(term);
    if (!(term instanceof Var variable)) {
      return solver.ontology().entails(known, type);
    }
    List<Atom> narrowed = solver.ontology().meet(known, type);
    if (narrowed == null) {
      return false;
    }
    Cell cell = cells.get(variable);
    if (cell == null) {
      cells.put(variable, new Cell(narrowed));
    } else if (narrowed != known) {
      cell.type = narrowed;
      bindings.onUndo(() -> cell.type = known);
    }
    return true;
  }

  /** The type of that very term: a binding is not followed. */
  private List<Atom> typeOf(Term term) {
    if (term instanceof Var variable) {
      Cell cell = cells.get(variable);
      return cell == null ? List.of() : cell.type;
    }
    return solver.ontology().typeOf(term);
  }

  @Override
  public boolean entails(Typing typing, Term[] arguments) {
    for (int slot = 0; slot < typing.size(); slot++) {
      if (!solver.ontology().entails(typeOf(arguments[slot].deref()), typing.typeOf(slot))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<Typing> project(List<Var> variables) {
    return List.of(envelope(variables));
  }

  @Override
  public Typing envelope(List<Var> variables) {
    return Typing.of(variables.size(), slot -> typeOf(variables.get(slot)));
  }

  @Override
  public Typing snapshot(List<Var> variables) {
    return envelope(variables);
  }

  /** Nothing is cheaper than the precise projection, so it serves as both approximations. */
  @Override
  public Typing overApproximate(List<Var> variables) {
    return envelope(variables);
  }

  @Override
  public Typing underApproximate(List<Var> variables) {
    return envelope(variables);
  }
}
