package org.tclp.analysis.internal;

import java.util.List;
import org.tclp.analysis.internal.bool.Formulas;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** The domain Pos: a term is ground exactly when all its variables are. */
public final class Groundness implements Abstraction {
  @Override
  public String domain() {
    return "boolean";
  }

  @Override
  public boolean isFinite() {
    return true;
  }

  @Override
  public Term measure(Term term) {
    return Formulas.all(Terms.variables(term));
  }

  @Override
  public Term equal(Term left, Term right) {
    return Formulas.equivalence(left, right);
  }

  @Override
  public List<Term> always(Term variable) {
    return List.of(equal(variable, variable));
  }

  @Override
  public List<Term> sameVariables(Term left, Term right) {
    return List.of(equal(measure(left), measure(right)));
  }
}
