package org.tclp.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.store.Delay;
import org.tclp.engine.internal.store.Delays;
import org.tclp.engine.internal.store.Projections;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;

/** The start of {@code findall/3}. Its successor is the goal, which ends in {@link #collector}. */
final class Findall extends Goal {
  /** Its successor runs with the list of solutions in the slot {@code resultSlot}. */
  final Goal exhausted = new Label();

  private final int resultSlot;

  /** The bag is deep under the goal's own choices, so it is not looked for at each solution. */
  private @Nullable Bag latest;

  Findall(int resultSlot) {
    this.resultSlot = resultSlot;
  }

  @Override
  protected Goal run(Machine machine) {
    machine.push(new Bag(machine));
    return next;
  }

  @Override
  Goal alternative() {
    return exhausted;
  }

  /** The goal that keeps a copy of the template, and backtracks. */
  Goal collector(Term template) {
    return new Goal() {
      @Override
      protected @Nullable Goal run(Machine machine) {
        if (latest == null || latest.frame != machine.frame) {
          latest = (Bag) machine.choiceOf(Findall.this);
        }
        Bag bag = latest;
        Stores stores = machine.tree.stores();
        stores.requireDecided(bag.waitingBefore);
        Delays delays = stores.delays();
        if (delays != null && delays.age() >= bag.clock) {
          bag.doubt = delays.newest();
        }
        Term solution = Templates.build(template, values(machine), machine.bindings);
        bag.solutions.add(Projections.copy(stores, Skeleton.of(new Term[] {solution})));
        return null;
      }
    };
  }

  private final class Bag extends Choice {
    final List<Tuple> solutions = new ArrayList<>();
    final int waitingBefore;

    /** What one of the solutions rests on, and so the list too. */
    @Nullable Delay doubt;

    Bag(Machine machine) {
      super(machine, Findall.this);
      waitingBefore = machine.tree.stores().waiting();
    }

    @Override
    protected Goal retry(Machine machine) {
      machine.pop();
      List<Term> copies = new ArrayList<>(solutions.size());
      for (Tuple solution : solutions) {
        copies.add(Objects.requireNonNull(machine.tree.stores().instantiate(solution))[0]);
      }
      if (doubt != null) {
        machine.tree.stores().delay(doubt);
      }
      abandon();
      machine.frame.values[resultSlot] = Terms.list(copies);
      return exhausted.next;
    }

    @Override
    protected void abandon() {
      latest = null;
    }
  }
}
