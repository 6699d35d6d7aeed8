package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.machine.Goal;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Site;

/**
 * The sites at the roots of generators' trees. A branch that succeeds returns to one, as a leaf.
 */
final class Leaves {
  private final Goal leaf;
  private final List<Site> bySlots = new ArrayList<>();

  /** The action runs at each leaf, and gives the goal to go on with or null. */
  Leaves(Function<Machine, @Nullable Goal> action) {
    leaf = new Leaf(action);
  }

  /** The end of a branch. */
  static final class Leaf extends Goal {
    private final Function<Machine, @Nullable Goal> action;

    private Leaf(Function<Machine, @Nullable Goal> action) {
      this.action = action;
    }

    @Override
    protected @Nullable Goal run(Machine machine) {
      return action.apply(machine);
    }
  }

  /** The goal that runs the action. */
  Goal leaf() {
    return leaf;
  }

  /** The site for a call with that many variables. */
  Site root(int variables) {
    if (variables > Byte.MAX_VALUE) {
      return Site.root(variables, leaf);
    }
    while (bySlots.size() <= variables) {
      bySlots.add(Site.root(bySlots.size(), leaf));
    }
    return bySlots.get(variables);
  }
}
