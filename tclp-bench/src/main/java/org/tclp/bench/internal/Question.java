package org.tclp.bench.internal;

import java.util.List;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Term;

/** One entailment check, and its right verdict. */
record Question(Object specific, Object general, Term[] arguments, boolean verdict) {
  /** Asks them all, and checks each verdict. */
  static void askAll(Solver<Object> solver, List<Question> questions) {
    for (Question question : questions) {
      Check.that(
          solver.entails(question.specific, question.general, question.arguments)
              == question.verdict,
          "the other verdict");
    }
  }
}
