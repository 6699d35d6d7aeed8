package org.tclp.engine.internal.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.tclp.engine.internal.store.Stores;

/** The goals that only steer the search. */
final class Control {
  private Control() {}

  /** The end of a body. */
  static final class Proceed extends Goal {
    @Override
    protected Goal run(Machine machine) {
      return machine.popFrame().next;
    }
  }

  static final class Fail extends Goal {
    @Override
    protected @Nullable Goal run(Machine machine) {
      return null;
    }
  }

  /** Makes the variables that several branches, and the goals after them, have in common. */
  static final class Declare extends Goal {
    final int[] slots;

    Declare(int[] slots) {
      this.slots = slots;
    }

    @Override
    protected Goal run(Machine machine) {
      for (int slot : slots) {
        machine.frame.values[slot] = machine.bindings.newVar();
      }
      return next;
    }
  }

  static final class Cut extends Goal {
    /** The goal whose choice stops the cut, or null if it cuts the whole clause. */
    private final @Nullable Goal scope;

    Cut(@Nullable Goal scope) {
      this.scope = scope;
    }

    @Override
    protected Goal run(Machine machine) {
      Choice ofClause = scope == null ? machine.frame.cut : null;
      prune(machine, ofClause != null ? ofClause : machine.choiceOf(scope));
      return next;
    }

    static void prune(Machine machine, Choice survivor) {
      machine.tree.stores().doubtSharedVariables(false);
      machine.commitTo(survivor);
    }
  }

  /** Runs its successor, and on backtracking the other branch. */
  static final class Branch extends Goal {
    final Goal otherwise = new Label();

    @Override
    Goal alternative() {
      return otherwise;
    }

    @Override
    protected Goal run(Machine machine) {
      machine.push(new OtherBranch(machine, this));
      return next;
    }
  }

  /** The end of a condition: it rules out the other branch and, unless soft, other solutions. */
  static final class Commit extends Goal {
    final Branch branch;
    private final boolean soft;

    Commit(Branch branch, boolean soft) {
      this.branch = branch;
      this.soft = soft;
    }

    @Override
    protected Goal run(Machine machine) {
      Choice found = machine.choiceOf(branch);
      if (!(found instanceof OtherBranch other)) {
        machine.commitTo(found);
        return next;
      }
      check(machine.tree.stores(), other.waitingBefore, other.clock);
      if (soft && machine.choice != other) {
        other.ruledOut = true;
      } else {
        machine.commitTo(Objects.requireNonNull(other.previous));
      }
      return next;
    }

    /** Makes sure of the condition's proof, given how things were when it began. */
    void check(Stores stores, int waitingBefore, long clock) {
      stores.requireDecided(waitingBefore);
      if (next instanceof Fail) {
        stores.doubtRefutation(clock);
      }
    }
  }

  private static final class OtherBranch extends Choice {
    final int waitingBefore;
    boolean ruledOut;

    OtherBranch(Machine machine, Branch branch) {
      super(machine, branch);
      waitingBefore = machine.tree.stores().waiting();
    }

    @Override
    protected @Nullable Goal retry(Machine machine) {
      machine.pop();
      return ruledOut ? null : ((Branch) origin).otherwise.next;
    }
  }
}
