package org.tclp.fd.internal.kernel;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.linear.IntegerSystem;
import org.tclp.fd.internal.linear.Omega;
import org.tclp.fd.internal.number.IntSet;

/**
 * What some propagators say that is linear. Propagation cannot decide that where variables are
 * unbounded, and takes too long where they are wide. It answers one question.
 */
public final class Relaxation {
  private final IntegerSystem system;
  private final Map<Variable, LinearForm> forms = new HashMap<>();
  private int variables;
  private boolean exact = true;

  public Relaxation(Collection<Propagator> propagators, Cancellation cancellation) {
    system = new IntegerSystem(cancellation);
    for (Propagator propagator : propagators) {
      if (!propagator.linearise(this)) {
        exact = false;
      }
    }
  }

  /** The form that stands for a variable. */
  public LinearForm of(Variable variable) {
    if (variable.isFixed()) {
      return LinearForm.constant(variable.low().toRational());
    }
    LinearForm form = forms.get(variable);
    if (form == null) {
      form = fresh(variable.values());
      forms.put(variable, form);
    }
    return form;
  }

  /** A new unknown with those values. */
  public LinearForm fresh(IntSet values) {
    LinearForm form = LinearForm.variable(variables++);
    system.addHull(form, values);
    exact &= values.isInterval();
    return form;
  }

  /** States that a form stands in a relation to 0. */
  public void add(LinearForm form, Relation relation) {
    system.add(form, relation);
  }

  /** Whether the propagators have a solution, as far as their linear part tells. */
  public Decision decide() {
    Decision decision = Omega.decide(system);
    return decision == Decision.SATISFIABLE && !exact ? Decision.UNKNOWN : decision;
  }

  /** A set that has all the values of a variable that is not fixed. */
  public IntSet range(Variable variable) {
    return Omega.range(system, of(variable).variableAt(0));
  }
}
