package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Literal;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.TermWriter;

/** A goal and the tuple whose constraints apply to it. They are printed only on demand. */
public record StoredLiteral(Term term, Tuple tuple, Domains domains, Operators operators)
    implements Literal {
  @Override
  public List<Term> constraints() {
    return domains.print(tuple);
  }

  @Override
  public String toString() {
    List<Term> goals = new ArrayList<>(List.of(term));
    goals.addAll(constraints());
    return new GoalText(new TermWriter(operators), Map.of(), goals, "").join(goals);
  }
}
