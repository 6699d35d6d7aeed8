package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Clause;

/**
 * The superclass of the classes that {@link Translator} writes, one for each hot predicate. One
 * instance starts a call, whose arguments and caller it finds in the machine. Each of the others
 * runs a <em>stretch</em> of a body: from a point that the search returns to, up to the next call.
 */
abstract class Translated extends Goal {
  /** The number of the instance that starts a call. */
  static final int ENTRY = 0;

  /** What the method of a clause gives, to have the next candidate tried. */
  static final Goal REFUSED = new Control.Fail();

  final int stretch;
  private final Clause[] clauses;

  Translated(int stretch, Clause[] clauses) {
    this.stretch = stretch;
    this.clauses = clauses;
  }

  /**
   * Answers a call at once if the machine has fuel, and otherwise gives the entry as the next goal.
   */
  abstract @Nullable Goal call(Machine machine, Term[] arguments, Site caller);

  /** The clauses that may match dereferenced arguments, with the lowest bit for the first. */
  abstract long select(Term[] arguments);

  /** Tries the candidates in turn, to go on after {@code caller} in the present frame. */
  abstract @Nullable Goal enter(
      Machine machine, Term[] arguments, Site caller, Choice cut, long candidates);

  final Clause first(long candidates) {
    return clauses[Long.numberOfTrailingZeros(candidates)];
  }
}
