package org.tclp.engine.internal.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Stores;

/**
 * A goal of {@code freeze/2} or {@code when/2}, put between two steps. Nobody knows which slots are
 * live there, so a tabled call in it is never suspended.
 */
final class Woken extends Site {
  private final Term goal;

  private Woken(Term goal, Goal successor) {
    this.goal = goal;
    next = successor;
    place = successor.place;
    guards = Guards.NESTED;
  }

  /** The first of the goals that bindings have woken. After the last comes the given one. */
  static Goal before(Goal interrupted, Stores stores) {
    List<Term> goals = stores.coroutines().takeWoken();
    Goal first = interrupted;
    for (int i = goals.size() - 1; i >= 0; i--) {
      first = new Woken(goals.get(i), first);
    }
    return first;
  }

  @Override
  protected @Nullable Goal run(Machine machine) {
    return machine.callTerm(goal.deref(), this);
  }
}
