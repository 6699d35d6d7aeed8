package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The edges that a domain takes. */
public enum Language {
  GAP_ORDER,
  DIFFERENCE;

  /**
   * Reads a goal, with bound variables as their values.
   *
   * @param variables receives the unbound variables; node {@code i + 1} is element {@code i}
   * @throws OutsideDomainException if the goal is outside this language
   */
  Edge read(Struct goal, List<Term> variables) {
    LinearConstraint constraint = LinearConstraint.read(goal, numbering(variables));
    if (constraint == null) {
      throw new OutsideDomainException("the constraint is not linear");
    }
    Edge edge = Edge.of(constraint);
    if (!takes(edge)) {
      throw new OutsideDomainException(
          edge.exact()
              ? "an equality between two variables must not have an offset"
              : "a gap must not be negative");
    }
    return edge;
  }

  /** Numbers variables from 1 as they are met, and lists them. */
  static Function<Term, LinearForm> numbering(List<Term> variables) {
    return new Numbering(variables);
  }

  private record Numbering(List<Term> variables) implements Function<Term, LinearForm> {
    @Override
    public LinearForm apply(Term variable) {
      int index = variables.indexOf(variable);
      if (index < 0) {
        index = variables.size();
        variables.add(variable);
      }
      return LinearForm.variable(index + 1);
    }
  }

  boolean takes(Edge edge) {
    if (this == DIFFERENCE || !edge.relatesVariables()) {
      return true;
    }
    return edge.exact() ? edge.bound().isZero() : edge.bound().signum() <= 0;
  }

  /**
   * How a goal stands to this language. A gap stays compact whichever end gets a value: it then
   * raises a lower bound above that value, or lowers an upper bound below it.
   */
  public Domain.Fit fit(Struct goal) {
    LinearConstraint constraint;
    try {
      constraint = LinearConstraint.read(goal, numbering(new ArrayList<>()));
    } catch (ProgramException e) {
      return Domain.Fit.OUTSIDE;
    }
    if (constraint == null) {
      return Domain.Fit.NEEDS_BINDINGS;
    }
    try {
      Edge edge = Edge.of(constraint);
      if (GAP_ORDER.takes(edge)) {
        return Domain.Fit.COMPACT;
      }
      return takes(edge) ? Domain.Fit.INSIDE : Domain.Fit.NEEDS_BINDINGS;
    } catch (OutsideDomainException e) {
      return Domain.Fit.NEEDS_BINDINGS;
    }
  }
}
