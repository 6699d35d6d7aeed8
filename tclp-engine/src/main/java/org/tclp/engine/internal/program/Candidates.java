package org.tclp.engine.internal.program;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.index.Cursor;

/**
 * The clauses that may match a call, as they were when it began. It looks one ahead, so that the
 * last leaves no choice point.
 */
public final class Candidates {
  private final ClauseList clauses;
  private final Cursor cursor;
  private final Term[] arguments;
  private final int end;
  private final long erasures;
  private @Nullable Clause next;

  Candidates(ClauseList clauses, Term[] arguments, long erasures) {
    this.clauses = clauses;
    this.cursor = clauses.index.select(arguments);
    this.arguments = arguments;
    this.end = clauses.end();
    this.erasures = erasures;
    next = advance();
  }

  public boolean hasNext() {
    return next != null;
  }

  /** The clause that comes next. */
  public Clause peek() {
    return Objects.requireNonNull(next);
  }

  /** Call it with the bindings as they were when the call began. */
  public Clause next() {
    Clause clause = Objects.requireNonNull(next);
    next = advance();
    return clause;
  }

  private @Nullable Clause advance() {
    for (int row = cursor.takeBelow(end); row != Cursor.END; row = cursor.takeBelow(end)) {
      Clause clause = clauses.get(row);
      if (clause.erasedAt <= erasures) {
        clauses.wastedSteps++;
      } else if (mayMatch(clause.head(), 0, arguments)) {
        return clause;
      }
    }
    return null;
  }

  /** Compares the arguments with as many stored terms, by their principal symbols alone. */
  static boolean mayMatch(Term[] cells, int start, Term[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      Term stored = cells[start + i];
      Term live = arguments[i];
      if (stored != live
          && !(stored instanceof Slot)
          && !(live instanceof Var)
          && clash(stored, live)) {
        return false;
      }
    }
    return true;
  }

  private static boolean clash(Term stored, Term live) {
    if (stored instanceof Struct struct) {
      return !(live instanceof Struct other && other.is(struct.name(), struct.arity()));
    }
    return stored instanceof Atom || !stored.equals(live);
  }
}
