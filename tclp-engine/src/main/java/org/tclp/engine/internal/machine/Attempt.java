package org.tclp.engine.internal.machine;

import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;

/**
 * Shallow backtracking. While translated code matches a head and runs tests, it holds only a mark
 * on the trail. Most attempts end in a failure or a cut, and then no choice is ever made. They call
 * nothing, so they do not nest.
 */
final class Attempt {
  private final Machine machine;
  private final Bindings bindings;
  int mark;
  long clock;
  private int waitingBefore;

  Attempt(Machine machine) {
    this.machine = machine;
    bindings = machine.bindings;
  }

  void begin() {
    mark = bindings.mark();
    clock = bindings.clock();
  }

  /** Ends with its bindings in place, and no way back. */
  void keep() {
    bindings.release(mark, machine.top().clock);
  }

  /** Ends without its bindings. */
  void undo() {
    bindings.undo(mark);
    keep();
  }

  /** Ends with its bindings in place, and a choice of other clauses in their stead. */
  void leaveChoice(Translated code, long others, Term[] arguments, Site caller) {
    machine.push(new MoreClauses.Masked(machine, code, others, arguments, caller));
  }

  /** Begins the condition of an if-then-else. */
  void beginCondition() {
    begin();
    waitingBefore = machine.tree.stores().waiting();
  }

  void keepCondition(Control.Commit commit) {
    commit.check(machine.tree.stores(), waitingBefore, clock);
    keep();
  }
}
