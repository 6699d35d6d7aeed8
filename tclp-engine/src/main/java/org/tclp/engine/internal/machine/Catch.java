package org.tclp.engine.internal.machine;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Numbering;
import org.tclp.engine.internal.store.Templates;

/** The start of {@code catch/3}. Its successor is the goal, which ends in {@link #exit}. */
final class Catch extends Site {
  /** Its successor is the recovery goal. */
  final Goal caught = new Label();

  private final Term catcher;

  /** The catcher's variables must have values before this goal runs. */
  Catch(Term catcher) {
    this.catcher = catcher;
  }

  @Override
  protected Goal run(Machine machine) {
    machine.push(new Handler(machine, this, null));
    return next;
  }

  @Override
  Goal alternative() {
    return caught;
  }

  /** The goal that takes the handler out of service until the search backtracks into the goal. */
  Goal exit() {
    return new Goal() {
      @Override
      protected Goal run(Machine machine) {
        Handler.of(Catch.this, machine).leave();
        return next;
      }
    };
  }

  /** Unifies a copy of the ball with the catcher. */
  boolean takes(Term ball, Machine machine) {
    Map<Term, Term> fresh = new HashMap<>();
    Term copy =
        Terms.replace(
            new Numbering().store(ball),
            slot -> fresh.computeIfAbsent(slot, unused -> machine.bindings.newVar()));
    return Templates.unify(catcher, copy, machine.frame.values, machine.bindings)
        && machine.bindings.propagate();
  }
}
