package org.tclp.testkit;

import java.util.List;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * A whole store, stored.
 *
 * @param shape for each variable of the example, its value or its slot in the constraint
 * @param free for each slot of the constraint, the first variable of the example that it is
 */
record Answer<C>(List<Term> shape, List<Term> free, C constraint) {
  /** What the slots of the constraint stand for, if the example's variables are those terms. */
  List<Term> arguments(List<Term> terms) {
    return substitute(free, terms);
  }

  /** Entailment between answers, which sees through the boundary of term and constraint. */
  boolean entails(Answer<C> general, Solver<C> solver) {
    List<Term> arguments = general.arguments(shape);
    List<Term> required = substitute(general.shape, arguments);
    for (int i = 0; i < shape.size(); i++) {
      if (!same(shape.get(i), required.get(i), solver)) {
        return false;
      }
    }
    return solver.entails(constraint, general.constraint, arguments.toArray(Term[]::new));
  }

  /** Whether two terms of the shape always have the same value. */
  boolean same(Term first, Term second, Solver<C> solver) {
    return first.equals(second)
        || (first instanceof Slot a
            && second instanceof Slot b
            && solver.forcesEqual(constraint, a.index(), b.index()));
  }

  static List<Term> substitute(List<Term> terms, List<Term> values) {
    Term[] array = values.toArray(Term[]::new);
    return terms.stream().map(term -> Terms.substitute(term, array)).toList();
  }
}
