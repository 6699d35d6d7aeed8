package org.tclp.analysis;

import java.util.List;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** The domain Pos: a term is ground exactly when all its variables are. */
final class Groundness implements Abstraction {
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
    return all(Terms.variables(term));
  }

  /** Balanced, because the domain limits how deeply a formula nests. */
  private static Term all(List<Term> variables) {
    int half = variables.size() / 2;
    if (half == 0) {
      return variables.isEmpty() ? Rational.ONE : variables.get(0);
    }
    return Struct.of(
        "*", all(variables.subList(0, half)), all(variables.subList(half, variables.size())));
  }

  @Override
  public Term equal(Term left, Term right) {
    return Struct.of("sat", Struct.of("=:=", left, right));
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
