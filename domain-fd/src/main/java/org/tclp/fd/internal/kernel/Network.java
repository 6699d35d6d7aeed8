package org.tclp.fd.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Undo;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/**
 * The propagators of one store, and their run to a fixpoint. All work on it is done in steps:
 * {@link #begin}, then any narrowing and posting, then {@link #propagate}. The trail is never
 * marked inside a step, so a variable is saved once in each, however often it changes.
 */
public final class Network {

  /** What the Omega test costs for each propagator, in changes of a variable. */
  private static final long CHANGES_FOR_A_TEST = 256;

  final Bindings bindings;
  final Cancellation cancellation;
  long step;
  long changes;
  int active;

  /** Whether some variable has changed so often that propagation alone may never end. */
  boolean isStalling;

  private final Queue cheap = new Queue();
  private final Queue costly = new Queue();
  private final Undo unlinkNewest = new Unlink();
  private @Nullable Propagator newest;
  private @Nullable Variable newlyFixed;
  private long constraints;

  /** The changes that a step must have made before a stall is worth the test. */
  private long worthATest;

  public Network(Bindings bindings, Cancellation cancellation) {
    this.bindings = bindings;
    this.cancellation = cancellation;
  }

  public Bindings bindings() {
    return bindings;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** How often a variable has been narrowed so far: a measure of work. */
  public long changes() {
    return changes;
  }

  /** A variable that no program sees. */
  public Variable variable(IntSet values) {
    return new Variable(this, values, null);
  }

  public Variable constant(Int value) {
    return variable(IntSet.of(value));
  }

  /** A new owner for propagators. */
  public Constraint constraint(Struct goal) {
    return new Constraint(goal, constraints++);
  }

  /** Starts a step, and drops what a failed one has left in the queues. */
  public void begin() {
    step++;
    isStalling = false;
    newlyFixed = null;
    Propagator stale = take();
    while (stale != null) {
      stale = take();
    }
  }

  /** Runs a propagator, and keeps it until backtracking unless it retires at once. */
  public boolean post(Propagator propagator, Constraint owner) {
    long before = changes;
    propagator.network = this;
    propagator.constraint = owner;
    propagator.state = Propagator.State.ON_TRIAL;
    propagator.isDue = true;
    if (!propagator.propagate()) {
      return false;
    }
    if (propagator.state == Propagator.State.ON_TRIAL) {
      link(propagator, owner);
      if (changes != before && propagator.isDue) {
        wake(propagator);
      }
    }
    return true;
  }

  private void link(Propagator propagator, Constraint owner) {
    propagator.state = Propagator.State.ACTIVE;
    active++;
    propagator.older = newest;
    newest = propagator;
    propagator.olderSibling = owner.newest;
    owner.newest = propagator;
    for (Variable variable : propagator.scope) {
      variable.watch(propagator);
    }
    bindings.onUndo(unlinkNewest);
  }

  void wake(Propagator propagator) {
    if (propagator.state == Propagator.State.ACTIVE) {
      propagator.isDue = true;
      if (!propagator.isQueued) {
        (propagator.isCostly ? costly : cheap).add(propagator);
      }
    }
  }

  void fixed(Variable variable) {
    variable.nextFixed = newlyFixed;
    newlyFixed = variable;
  }

  /** False if it has run, and failed. */
  boolean runIfCheap(Propagator propagator) {
    if (propagator.state != Propagator.State.ACTIVE) {
      return true;
    }
    if (propagator.isCostly) {
      wake(propagator);
      return true;
    }
    return propagator.propagate() || blame(propagator);
  }

  private @Nullable Propagator take() {
    return cheap.first != null ? cheap.remove() : costly.remove();
  }

  /** Ends a step: runs the woken propagators until none is left. False if one fails. */
  public boolean propagate() {
    long start = changes;
    boolean tested = false;
    while (true) {
      if (isStalling && !tested && changes - start >= worthATest) {
        tested = true;
        if (new Relaxation(propagators(), cancellation).decide() == Store.Decision.UNSATISFIABLE) {
          return false;
        }
        worthATest = CHANGES_FOR_A_TEST * active;
      }
      Variable fixed = newlyFixed;
      if (fixed != null) {
        newlyFixed = fixed.nextFixed;
        if (!fixed.announce()) {
          return false;
        }
        continue;
      }
      Propagator next = take();
      if (next == null) {
        return true;
      }
      cancellation.check();
      if (next.isDue && next.state == Propagator.State.ACTIVE && !next.propagate()) {
        return blame(next);
      }
    }
  }

  /** Notes a failure. Gives false. */
  private static boolean blame(Propagator failed) {
    for (Variable variable : failed.scope) {
      variable.blame();
    }
    return false;
  }

  /** A whole step that confines one variable, after which the other domains hear of bindings. */
  public boolean assume(Variable variable, IntSet values) {
    return narrow(variable, variable.values().intersect(values));
  }

  /** As {@link #assume}, for a subset of its values. */
  boolean narrow(Variable variable, IntSet subset) {
    begin();
    return variable.narrowTo(subset) && propagate() && bindings.propagate();
  }

  /** The active propagators, newest first. */
  public List<Propagator> propagators() {
    List<Propagator> found = new ArrayList<>(active);
    for (Propagator next = newest; next != null && found.size() < active; next = next.older) {
      if (next.isActive()) {
        found.add(next);
      }
    }
    return found;
  }

  /** Whether no propagator is active, so that any choice of values is a solution. */
  public boolean isSettled() {
    return active == 0;
  }

  private final class Unlink implements Undo {
    @Override
    public void undo() {
      Propagator propagator = Objects.requireNonNull(newest);
      for (Variable variable : propagator.scope) {
        variable.unwatch(propagator.event);
      }
      propagator.state = Propagator.State.UNPOSTED;
      propagator.constraint.newest = propagator.olderSibling;
      newest = propagator.older;
      active--;
    }
  }

  /** Linked through the propagators, so that a new network allocates next to nothing. */
  private static final class Queue {
    @Nullable Propagator first;
    @Nullable Propagator last;

    void add(Propagator propagator) {
      propagator.isQueued = true;
      propagator.nextInQueue = null;
      if (first == null || last == null) {
        first = propagator;
      } else {
        last.nextInQueue = propagator;
      }
      last = propagator;
    }

    @Nullable Propagator remove() {
      Propagator removed = first;
      if (removed != null) {
        first = removed.nextInQueue;
        removed.isQueued = false;
      }
      return removed;
    }
  }
}
