package org.tclp.engine.internal.bottomup;

import java.util.List;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.program.Predicate;

/** One goal of a body, in stored form. */
sealed interface Step {
  /** A literal that is matched with the facts of a predicate, or else with its clauses. */
  final class Call implements Step {
    final Predicate predicate;
    final Term[] arguments;

    /** It numbers the calls of one clause from the left. */
    final int position;

    Call(Predicate predicate, Term[] arguments, int position) {
      this.predicate = predicate;
      this.arguments = arguments;
      this.position = position;
    }
  }

  /** A constraint, a unification, or another goal that is written in Java. */
  record Primitive(Builtin code, Indicator name, Term[] arguments) implements Step {}

  /**
   * A call of {@code tnot/1}.
   *
   * @param mayWait whether it can still let the rest of the body narrow its variables first
   */
  record Negation(Call call, boolean mayWait) implements Step {}

  /**
   * A call of {@code not_exists/1}.
   *
   * @param inputs its variables that stand earlier in the clause, and so may have values
   */
  record Absence(List<Step> body, List<Term> inputs) implements Step {}

  /** A disjunction. It fails if it has no branch. */
  record Either(List<List<Step>> branches) implements Step {}
}
