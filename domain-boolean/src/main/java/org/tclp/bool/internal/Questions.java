package org.tclp.bool.internal;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** The predicates of clpb that ask the store, or search. */
final class Questions {
  private Questions() {}

  /** As {@link PlainDomain#call}. */
  static List<Term> answer(Struct goal, Function<List<Var>, Diagram> known) {
    if (goal.is("labeling", 1)) {
      return List.of(
          Terms.conjunction(Terms.elements(goal.arg(0)).stream().map(Questions::choice).toList()));
    }
    Map<Term, Slot> slots = new LinkedHashMap<>();
    Diagram formula =
        Formulas.read(
            Terms.replace(
                goal.arg(0),
                variable -> slots.computeIfAbsent(variable, unused -> Slot.of(slots.size()))));
    Diagram store = known.apply(slots.keySet().stream().map(Var.class::cast).toList());
    Diagram both = store.and(formula);
    Term result;
    if (goal.is("sat_count", 2)) {
      result = Rational.of(both.solutions(slots.size()), BigInteger.ONE);
    } else if (both.equals(store) || both.equals(Diagram.FALSE)) {
      result = both.equals(store) ? Rational.ONE : Rational.ZERO;
    } else {
      return List.of();
    }
    return List.of(Struct.of("=", goal.arg(1), result));
  }

  private static Term choice(Term variable) {
    if (!(variable instanceof Var || Formulas.isTruthValue(variable))) {
      throw ProgramException.domain("clpb_variable", variable);
    }
    return Struct.of(
        ";", Struct.of("=", variable, Rational.ZERO), Struct.of("=", variable, Rational.ONE));
  }
}
