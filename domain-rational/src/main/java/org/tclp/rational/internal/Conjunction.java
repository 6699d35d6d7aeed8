package org.tclp.rational.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Undo;
import org.tclp.api.term.Var;

/** Constraints on numbered variables, put together for one question and never taken back. */
final class Conjunction implements LinearSystem.Owner {
  private final LinearSystem system;
  private boolean possible = true;

  Conjunction(int variables, Services services) {
    this(Delta.origin(variables), services);
  }

  Conjunction(Region region) {
    this(region.point, region.services);
    for (Slab slab : region.slabs) {
      and(slab.direction(), slab.interval());
    }
    for (LinearForm hole : region.holes) {
      possible = possible && system.exclude(hole);
    }
  }

  private Conjunction(Delta[] guess, Services services) {
    services.checkCancelled();
    system = new LinearSystem(this, services);
    for (Delta coordinate : guess) {
      system.addColumn(null, coordinate);
    }
  }

  Conjunction and(LinearForm form, Interval interval) {
    possible = possible && system.restrict(form, interval);
    return this;
  }

  Conjunction and(LinearConstraint constraint) {
    possible = possible && system.add(constraint);
    return this;
  }

  Conjunction and(List<LinearConstraint> constraints) {
    for (LinearConstraint constraint : constraints) {
      and(constraint);
    }
    return this;
  }

  boolean isSatisfiable() {
    possible = possible && system.settle();
    return possible;
  }

  /** Forms over the variables of a satisfiable conjunction, as quantities. */
  View viewOf(@Nullable LinearForm[] forms) {
    if (!isSatisfiable()) {
      throw new IllegalStateException("a stored constraint must be satisfiable");
    }
    return View.of(system, forms.clone());
  }

  /** The stored form of a satisfiable conjunction, on the slots whose forms are not null. */
  Polyhedron onSlotsOf(@Nullable LinearForm[] forms) {
    @Nullable LinearForm[] variables = new LinearForm[forms.length];
    for (int slot = 0; slot < forms.length; slot++) {
      variables[slot] = forms[slot] == null ? null : LinearForm.variable(slot);
    }
    return Projection.envelope(viewOf(variables));
  }

  @Override
  public void onUndo(Undo undo) {}

  @Override
  public boolean fix(Var variable, Rational value) {
    return true;
  }

  @Override
  public void wake(Column defined) {}
}
