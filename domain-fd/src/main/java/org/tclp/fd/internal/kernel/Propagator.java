package org.tclp.fd.internal.kernel;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Undo;

/**
 * Removes values that cannot be part of a solution of one relation. It may leave any, but when all
 * its variables are fixed it must fail unless they satisfy it. Its own changes wake it too, unless
 * it calls {@link #settle}.
 */
public abstract class Propagator implements Undo {
  static final long EVERY_VALUE = Long.MIN_VALUE;

  final Event event;
  final Variable[] scope;

  /** Whether it should wait until the cheap propagators have finished. Set it on construction. */
  protected boolean isCostly;

  // The network's bookkeeping.
  State state = State.UNPOSTED;
  @Nullable Propagator nextInQueue;
  @Nullable Propagator older;
  @Nullable Propagator olderSibling;
  boolean isQueued;

  /** Whether it has something to do when it leaves the queue. */
  boolean isDue;

  @SuppressWarnings("NullAway.Init") // Both are set when it is posted.
  Network network;

  @SuppressWarnings("NullAway.Init")
  Constraint constraint;

  enum State {
    UNPOSTED,
    /** In its first run, before it watches anything: many never get further. */
    ON_TRIAL,
    ACTIVE,
    RETIRED
  }

  protected Propagator(Event event, Variable... scope) {
    this.event = event;
    this.scope = scope;
  }

  /** Narrows the variables. False if the relation cannot hold. */
  protected abstract boolean propagate();

  /** Under {@link Event#ANY}, the one small value whose loss matters until a variable is fixed. */
  protected long watchedValue() {
    return EVERY_VALUE;
  }

  /** States what linear constraints follow from it. True if they say all that it does. */
  protected boolean linearise(Relaxation relaxation) {
    return false;
  }

  /** Ends its work until backtracking, because all values that are left satisfy it. Gives true. */
  protected final boolean retire() {
    if (state == State.ACTIVE) {
      state = State.RETIRED;
      network.active--;
      network.bindings.onUndo(this);
    } else if (state == State.ON_TRIAL) {
      state = State.UNPOSTED;
    }
    return true;
  }

  /** Says that a second run would change nothing now, so that it is spared one. Gives true. */
  protected final boolean settle() {
    isDue = false;
    return true;
  }

  /** Retires in favour of a simpler propagator that now says the same. */
  protected final boolean replaceBy(Propagator simpler) {
    return retire() && network.post(simpler, constraint);
  }

  /** Records what reverses a change of its own state. */
  protected final void onUndo(Undo undo) {
    network.bindings.onUndo(undo);
  }

  /** Reverses {@link #retire}. */
  @Override
  public final void undo() {
    state = State.ACTIVE;
    network.active++;
  }

  /** Its variables. The caller must not change the array. */
  public final Variable[] scope() {
    return scope;
  }

  public final Event event() {
    return event;
  }

  protected final boolean areAllFixed() {
    for (Variable variable : scope) {
      if (!variable.isFixed()) {
        return false;
      }
    }
    return true;
  }

  final Constraint constraint() {
    return constraint;
  }

  final boolean isActive() {
    return state == State.ACTIVE;
  }
}
