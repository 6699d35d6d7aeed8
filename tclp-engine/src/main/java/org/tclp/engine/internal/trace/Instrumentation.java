package org.tclp.engine.internal.trace;

import java.util.List;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Linker;

/** Rewrites a body so that it tells the {@link Tracer} of each goal before and after it runs. */
final class Instrumentation {
  /** Control constructs below this depth are traced as a whole. */
  private static final int DEEPEST = 200;

  private Instrumentation() {}

  static Term of(Term body) {
    return body == Atom.TRUE ? body : traced(body, Atom.NIL, 0);
  }

  /** A body's goals as a list, and then those of {@code rest}. */
  static Term goals(Term body, Term rest) {
    return body == Atom.TRUE ? rest : Terms.list(Terms.conjuncts(body), rest);
  }

  private static Term traced(Term goal, Term rest, int depth) {
    Construct construct = depth < DEEPEST ? Construct.of(goal) : null;
    if (construct == Construct.AND) {
      List<Term> goals = Terms.conjuncts(goal);
      Term after = rest;
      for (int i = goals.size() - 1; i >= 0; i--) {
        Term part = goals.get(i);
        goals.set(i, traced(part, after, depth + 1));
        after = new Struct(Atom.CONS, part, after);
      }
      return Terms.conjunction(goals);
    }
    if (construct == Construct.OR) {
      Struct either = (Struct) goal;
      Term second = traced(either.arg(1), rest, depth + 1);
      if (isConditional(either.arg(0))) {
        Term refuted = Struct.of("\\+", ((Struct) either.arg(0)).arg(0));
        second =
            new Struct(Atom.COMMA, around(refuted, Atom.TRUE, goals(either.arg(1), rest)), second);
      }
      // The condition stays directly under the semicolon, so the depth does not grow for it.
      return new Struct(
          either.name(),
          traced(either.arg(0), rest, isConditional(either.arg(0)) ? depth : depth + 1),
          second);
    }
    if (construct == Construct.IF || construct == Construct.SOFT_IF) {
      Struct conditional = (Struct) goal;
      return new Struct(
          conditional.name(),
          traced(conditional.arg(0), goals(conditional.arg(1), rest), depth + 1),
          traced(conditional.arg(1), rest, depth + 1));
    }
    if (goal instanceof Struct call && call.is(Linker.QUALIFIED, 2)) {
      return goal;
    }
    return around(goal instanceof Var ? Struct.of("call", goal) : goal, goal, rest);
  }

  private static boolean isConditional(Term goal) {
    return Construct.of(goal) == Construct.IF || Construct.of(goal) == Construct.SOFT_IF;
  }

  private static Term around(Term shown, Term run, Term rest) {
    return Terms.conjunction(
        List.of(Struct.of(Tracer.BEFORE, shown, rest), run, Atom.of(Tracer.AFTER)));
  }
}
