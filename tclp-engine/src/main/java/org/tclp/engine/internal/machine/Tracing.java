package org.tclp.engine.internal.machine;

import java.util.List;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Cause;
import org.tclp.engine.event.Table;

/** What a tracer must be told, since the goals that it compiles into clauses cannot see it. */
public interface Tracing {
  /** The names of the goals that tracing adds to a clause begin with this. */
  String PREFIX = "$trace_";

  static boolean isGoal(Term goal) {
    return (goal instanceof Struct || goal instanceof Atom)
        && Indicator.of(goal).name().name().startsWith(PREFIX);
  }

  /** The machine is at the root of a generator's tree, whose call has those variables. */
  void startTree(Term call, List<Term> variables);

  /** A call was given an answer, which did or did not fit its store. */
  void answerTried(Table generator, int answer, Term call, boolean fits);

  /** The call that was just given that generator is a negated one. */
  void callNegated(Table generator);

  /** The branch goes on after a negation. */
  void negationPassed(Term goal, Cause.Negation cause);

  /** The present branch, which has derived an answer whose truth is not known yet. */
  Ending ending();

  /** A branch that has ended. */
  interface Ending {
    /** Lets the events of an action happen at the end of this branch. */
    void revisit(Runnable action);

    /** Says that an answer stands by this branch, and not by the one that saved it. */
    void supports(int answer);
  }

  /** The present branch, for a {@link Continuation} to keep. */
  Suspended suspend();

  /** A branch that is kept. */
  interface Suspended {
    /** Its live terms, as one. */
    Term terms();

    /** Goes on with the branch, on a copy of its terms. */
    void resume(Term copy);
  }
}
