package org.tclp.engine.spi;

import java.util.List;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;

/** An answer of a running table, or one that is offered to it. */
public interface AnswerView {
  /** The table. */
  Table table();

  /** The values of the call's variables, from the left. What is unbound in them is a slot. */
  List<Term> values();

  /** How many slots the values have. They are numbered from 0. */
  int slots();

  /** The tightest bounds of a slot, or {@link Bounds#NONE} if its domain does not tell them. */
  Bounds bounds(Slot slot);

  /** Whether each solution of the other answer, which is for the same table, is one of this. */
  boolean covers(AnswerView other);

  /** The call with these values, and the constraints. */
  Literal literal();
}
