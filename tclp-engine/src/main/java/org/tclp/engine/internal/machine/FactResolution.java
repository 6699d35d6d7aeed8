package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.index.Cursor;
import org.tclp.engine.internal.program.Facts;

/** Gives a call the {@link Facts} that there were when it began. The last leaves no choice. */
final class FactResolution extends Choice {
  private final Facts facts;
  private final Cursor unread;
  private final Term[] arguments;
  private final int end;
  private int ahead;

  private FactResolution(
      Machine machine, Site caller, Facts facts, Cursor unread, Term[] arguments, int ahead) {
    super(machine, caller);
    this.facts = facts;
    this.unread = unread;
    this.arguments = arguments;
    this.ahead = ahead;
    end = facts.size();
  }

  static @Nullable Goal start(Machine machine, Facts facts, Term[] arguments, Site caller) {
    Cursor unread = facts.select(arguments);
    int row = facts.nextMatch(unread, facts.size(), arguments);
    if (row == Cursor.END) {
      return null;
    }
    int ahead = facts.nextMatch(unread, facts.size(), arguments);
    if (ahead != Cursor.END) {
      machine.push(new FactResolution(machine, caller, facts, unread, arguments, ahead));
    }
    return facts.unify(row, arguments, machine.bindings) ? caller.next : null;
  }

  @Override
  protected @Nullable Goal retry(Machine machine) {
    int row = ahead;
    ahead = facts.nextMatch(unread, end, arguments);
    if (ahead == Cursor.END) {
      machine.pop();
    }
    return facts.unify(row, arguments, machine.bindings) ? origin.next : null;
  }
}
