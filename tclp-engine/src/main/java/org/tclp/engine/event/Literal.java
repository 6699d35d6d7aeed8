package org.tclp.engine.event;

import java.util.List;
import org.tclp.api.term.Term;

/** A call or an answer: a stored term, and the constraints on its slots. */
public interface Literal {
  /** The goal, with slots for its variables. */
  Term term();

  /** Goals over the slots. One that is not in the term is a hidden variable. */
  List<Term> constraints();

  /** The literal as a goal that reads back, such as {@code dist(a, _, A), A #< 150}. */
  @Override
  String toString();
}
