package org.tclp.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Code;

/** One step of a compiled body. */
public abstract class Goal implements Code {
  /** Ends a search with a solution. */
  public static final Goal SOLVED = new End();

  /** Ends a search without one. */
  static final Goal EXHAUSTED = new End();

  /** What runs after this goal succeeds. */
  Goal next = SOLVED;

  Place place = Place.UNKNOWN;

  /** The slots that this goal meets first. They may hold what an abandoned attempt left there. */
  int[] fresh = {};

  /** Returns the goal to go on with, or null to backtrack. */
  protected abstract @Nullable Goal run(Machine machine);

  /** The label whose successor runs in place of this goal's own, if there is a second way on. */
  @Nullable Goal alternative() {
    return null;
  }

  /** The values of the clause's slots, with those that are met first emptied. */
  final Term[] values(Machine machine) {
    Term[] values = machine.frame.values;
    for (int slot : fresh) {
      values[slot] = null;
    }
    return values;
  }

  private static final class End extends Goal {
    @Override
    protected Goal run(Machine machine) {
      return this;
    }
  }

  /** A point in a body that has a successor and does nothing. */
  static final class Label extends Goal {
    @Override
    protected Goal run(Machine machine) {
      return next;
    }
  }

  /** A goal that backtracks. */
  public static Goal failure() {
    return new Control.Fail();
  }
}
