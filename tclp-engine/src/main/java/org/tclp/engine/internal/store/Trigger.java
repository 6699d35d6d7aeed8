package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** Tells when a goal of {@code freeze/2} or {@code when/2} may run. */
final class Trigger {
  private Trigger() {}

  /** The variables of which one must be bound before the goal can run. None if it can now. */
  static List<Term> awaited(Struct suspension, Bindings bindings) {
    Term first = suspension.arg(0);
    return suspension.is("freeze", 2) ? ifUnbound(first) : ofCondition(first, bindings);
  }

  private static List<Term> ifUnbound(Term term) {
    return term instanceof Var ? List.of(term) : List.of();
  }

  /** Every part is looked at, so that a malformed one is found at once. */
  private static List<Term> ofCondition(Term whole, Bindings bindings) {
    List<Term> awaited = List.of();
    for (Term condition : Terms.conjuncts(whole)) {
      List<Term> own = ofConjunct(condition, bindings);
      awaited = awaited.isEmpty() ? own : awaited;
    }
    return awaited;
  }

  private static List<Term> ofConjunct(Term whole, Bindings bindings) {
    List<Term> awaited = new ArrayList<>();
    boolean holds = false;
    Term rest = whole;
    for (; rest instanceof Struct either && either.is(";", 2); rest = either.arg(1)) {
      holds |= !awaited.addAll(ofCondition(either.arg(0), bindings));
    }
    holds |=
        !awaited.addAll(
            rest instanceof Struct both && both.is(Atom.COMMA, 2)
                ? ofCondition(rest, bindings)
                : ofTest(rest, bindings));
    return holds ? List.of() : awaited;
  }

  private static List<Term> ofTest(Term condition, Bindings bindings) {
    if (condition instanceof Var) {
      throw ProgramException.instantiation("a condition of when/2 is unbound");
    }
    if (condition instanceof Struct test && test.is("nonvar", 1)) {
      return ifUnbound(test.arg(0));
    }
    if (condition instanceof Struct test && test.is("ground", 1)) {
      List<Term> variables = Terms.variables(test);
      // Terms mostly fill from the left, so the last variable is seldom bound in vain.
      return variables.isEmpty() ? variables : List.of(variables.get(variables.size() - 1));
    }
    if (condition instanceof Struct test && test.is("?=", 2)) {
      Map<Var, Term> unifier = bindings.unifier(test.arg(0), test.arg(1));
      return unifier == null || unifier.isEmpty() ? List.of() : Terms.variables(test);
    }
    throw ProgramException.error(
        Struct.of("domain_error", Atom.of("when_condition"), Terms.resolve(condition)),
        "when/2 cannot wait for "
            + condition
            + "; join nonvar/1, ground/1 and ?=/2 with commas and semicolons");
  }
}
