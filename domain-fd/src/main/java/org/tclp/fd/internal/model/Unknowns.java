package org.tclp.fd.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.api.term.Watcher;
import org.tclp.fd.internal.kernel.Constraint;
import org.tclp.fd.internal.kernel.Network;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** Ties logic variables to those of a network, in both directions. */
public final class Unknowns {
  /** What the order of {@code zcompare/3} can be. They stand for -1, 0 and 1. */
  static final List<Term> ORDERS = List.of(Atom.of("<"), Atom.of("="), Atom.of(">"));

  private final Model model;
  private final Network network;
  private final Kind integers;
  private @Nullable Kind orders;

  Unknowns(Model model, Network network) {
    this.model = model;
    this.network = network;
    integers = new Kind(Sort.NUMBER);
  }

  /** The variable for an integer, or for a logic variable, which is an integer from now on. */
  public Variable of(Term term) {
    if (term.deref() instanceof Var unbound) {
      return integers.variableOf(unbound, IntSet.ALL);
    }
    return network.constant(Arguments.integer(term.deref()));
  }

  /** The values that a logic variable or an integer can have. It constrains nothing. */
  public IntSet valuesOf(Term term) {
    if (term instanceof Var unbound) {
      Variable variable = integer(unbound);
      return variable == null ? IntSet.ALL : variable.values();
    }
    return IntSet.of(Arguments.integer(term));
  }

  /** Null unless the logic variable is under an integer constraint. */
  public @Nullable Variable integer(Var unbound) {
    return integers.attribute.get(unbound);
  }

  /** Null unless the logic variable is under any constraint of this store. */
  public @Nullable Variable find(Var unbound) {
    Variable variable = integer(unbound);
    return variable != null || orders == null ? variable : orders.attribute.get(unbound);
  }

  Variable order(Var unbound) {
    if (orders == null) {
      orders = new Kind(Sort.ATOM);
    }
    return orders.variableOf(unbound, IntSet.range(-1, 1));
  }

  /** Within a step, confines a term of any kind to a set. */
  public boolean confine(Term term, IntSet set) {
    if (term instanceof Var) {
      return of(term).keep(set);
    }
    Int value = Int.from(term);
    return value != null && set.contains(value);
  }

  /** The logic variables that take integers, or those that take orders. */
  private final class Kind implements Watcher {
    final Attribute<Variable> attribute;
    private final boolean isOrder;

    Kind(Sort sort) {
      attribute = new Attribute<>(network.bindings(), sort, this);
      isOrder = sort == Sort.ATOM;
    }

    Variable variableOf(Var unbound, IntSet initial) {
      Variable variable = attribute.get(unbound);
      if (variable == null) {
        variable = new Variable(network, initial, new Face(this, unbound));
        attribute.put(unbound, variable);
      }
      return variable;
    }

    Term termFor(Int value) {
      return isOrder ? ORDERS.get(value.signum() + 1) : value.toRational();
    }

    @Nullable Int valueOf(Term term) {
      return !isOrder
          ? Int.from(term)
          : ORDERS.contains(term) ? Int.of(ORDERS.indexOf(term) - 1L) : null;
    }

    @Override
    public boolean bound(List<Var> variables) {
      network.begin();
      for (int i = 0; i < variables.size(); i++) {
        if (!follow(variables.get(i))) {
          return false;
        }
      }
      return network.propagate();
    }

    private boolean follow(Var bound) {
      Variable variable = Objects.requireNonNull(attribute.get(bound));
      if (!(bound.deref() instanceof Var other)) {
        Int value = valueOf(bound.deref());
        return value != null && variable.fix(value);
      }
      Variable survivor = attribute.get(other);
      if (survivor == null) {
        attribute.put(other, variable);
      }
      return survivor == null || survivor == variable || merge(variable, survivor);
    }

    /** The goals on the lost variable are read again, so that they see what is now the same. */
    private boolean merge(Variable lost, Variable survivor) {
      Set<Constraint> constraints = lost.constraints();
      for (Constraint constraint : constraints) {
        constraint.withdraw();
      }
      boolean holds = survivor.keep(lost.values());
      for (Constraint constraint : constraints) {
        holds = holds && model.add(constraint.goal());
      }
      return holds;
    }
  }

  private record Face(Kind kind, Var variable) implements Variable.Face {
    @Override
    public Term term() {
      return variable.deref();
    }

    @Override
    public boolean bind(Int value) {
      return kind.attribute.fix(variable, kind.termFor(value));
    }
  }
}
