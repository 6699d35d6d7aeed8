package org.tclp.engine.internal.trace;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Cause;

/**
 * One branch of the forest. It does not change. Its terms are live and the rest is not, so that a
 * consumer can copy the terms with its context, and put the copies back when it is resumed.
 *
 * @param pending a list with the goals left in each open body, innermost first
 * @param solved a list with {@code Goal-Variables} for each link of {@code history}
 */
record Trace(long node, int depth, Term pending, Term solved, Link history) {
  /** What is known of a step besides its terms: the names are those of its variables. */
  record Link(@Nullable Link previous, int depth, Cause cause, List<String> names) {}

  static Trace root(Term goal, Term variables, List<String> names) {
    Link root = new Link(null, 0, new Cause.Root(), names);
    return new Trace(0, 0, Atom.NIL, cons(Struct.of("-", goal, variables), Atom.NIL), root);
  }

  /** The live terms, as one. */
  Term terms() {
    return cons(pending, solved);
  }

  /** The same branch on a copy of {@link #terms()}. */
  Trace on(Term copy) {
    Struct pair = (Struct) copy.deref();
    return new Trace(node, depth, pair.arg(0), pair.arg(1), history);
  }

  Trace at(long newNode) {
    return new Trace(newNode, depth, pending, solved, history);
  }

  Trace solving(Term goal, Cause cause, Term variables, List<String> names) {
    Term longer = cons(Struct.of("-", goal, variables), solved);
    return new Trace(node, depth, pending, longer, new Link(history, depth, cause, names));
  }

  Trace solving(Term goal, Cause cause) {
    return solving(goal, cause, Atom.NIL, List.of());
  }

  /** Starts on a body, whose steps are that much deeper. */
  Trace opening(Term goals, int deeper) {
    return new Trace(node, depth + deeper, cons(goals, pending), solved, history);
  }

  Trace closing() {
    return new Trace(node, depth - 1, outer(), solved, history);
  }

  /** Says what is left of the innermost body. */
  Trace before(Term goals) {
    return new Trace(node, depth, cons(goals, outer()), solved, history);
  }

  /** The goals left in the innermost body. */
  Term innermost() {
    return ((Struct) pending).arg(0);
  }

  /** The cause of the step that the innermost body belongs to. */
  Cause openCause() {
    Link link = history;
    while (link.depth() >= depth) {
      link = Objects.requireNonNull(link.previous());
    }
    return link.cause();
  }

  private Term outer() {
    return ((Struct) pending).arg(1);
  }

  private static Term cons(Term first, Term rest) {
    return new Struct(Atom.CONS, first, rest);
  }
}
