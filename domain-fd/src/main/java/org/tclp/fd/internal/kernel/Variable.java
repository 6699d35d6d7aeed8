package org.tclp.fd.internal.kernel;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Undo;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/**
 * An integer variable: the values that it has left, and the propagators that watch it. Each method
 * that narrows it returns false if no value is left.
 */
public final class Variable {
  /** How often, in one propagation, a variable that stays unbounded wakes its propagators. */
  private static final int MOST_UNBOUNDED_STEPS = 24;

  /** After this many changes in one propagation, bounds may be chasing each other in a circle. */
  private static final int SUSPICIOUS_STEPS = 1024;

  /** The size of a bound from which that is only once, as products double it at each step. */
  private static final int MOST_CREEPING_BITS = 512;

  private final Network network;
  private final @Nullable Face face;
  private IntSet values;
  private @Nullable Watch onFixed;
  private @Nullable Watch onBounds;
  private @Nullable Watch onAny;

  /** The step of the network in which the old values were last put on the trail. */
  private long savedIn;

  /** How often it has changed in that step. */
  private int changes;

  /** The network's queue of variables that have been fixed. */
  @Nullable Variable nextFixed;

  /** One more than the failures of its propagators so far, which guide a decision. */
  private int weight = 1;

  /** The logic variable by which a program knows a variable. */
  public interface Face {
    /** That variable, or what it has been bound to. */
    Term term();

    /** Binds it to what stands for the value. */
    boolean bind(Int value);
  }

  /** A variable without a face stands for a constant, or for a part of an expression. */
  public Variable(Network network, IntSet values, @Nullable Face face) {
    this.network = network;
    this.values = values;
    this.face = face;
  }

  public IntSet values() {
    return values;
  }

  public Int low() {
    return values.low();
  }

  public Int high() {
    return values.high();
  }

  public boolean isFixed() {
    return values.isSingleton();
  }

  public @Nullable Face face() {
    return face;
  }

  public int weight() {
    return weight;
  }

  void blame() {
    weight += weight < Integer.MAX_VALUE ? 1 : 0;
  }

  public boolean keep(IntSet allowed) {
    return narrowTo(values.intersect(allowed));
  }

  public boolean keep(Int low, Int high) {
    return narrowTo(values.between(low, high));
  }

  public boolean fix(Int value) {
    return keep(value, value);
  }

  public boolean remove(Int value) {
    return narrowTo(values.without(value));
  }

  /** Takes a subset of its values, which is the very same set if none is lost. */
  public boolean narrowTo(IntSet subset) {
    return subset == values || (!subset.isEmpty() && change(subset));
  }

  private boolean change(IntSet subset) {
    IntSet old = values;
    if (savedIn != network.step) {
      savedIn = network.step;
      changes = 0;
      network.bindings.onUndo(new Restore(this, old));
    }
    values = subset;
    network.changes++;
    if (++changes == SUSPICIOUS_STEPS) {
      network.isStalling = true;
    }
    if (subset.isSingleton()) {
      network.fixed(this);
      return face == null || face.bind(subset.low());
    }
    if (!subset.isSmall() && isCreeping()) {
      network.isStalling = true;
      return true;
    }
    for (Watch watch = onAny; watch != null; watch = watch.next) {
      if (watch.value == Propagator.EVERY_VALUE
          || (!subset.contains(watch.value) && old.contains(watch.value))) {
        network.wake(watch.propagator);
      }
    }
    if (onBounds != null
        && (!subset.isSmall() || subset.min() != old.min() || subset.max() != old.max())) {
      wake(onBounds);
    }
    return true;
  }

  /** Tells all its propagators that it is fixed. Those that waited for just that run at once. */
  boolean announce() {
    wake(onAny);
    wake(onBounds);
    for (Watch watch = onFixed; watch != null; watch = watch.next) {
      if (!network.runIfCheap(watch.propagator)) {
        return false;
      }
    }
    return true;
  }

  /** A bound that runs off to infinity would keep propagation going for ever. */
  private boolean isCreeping() {
    if (values.isFinite()) {
      return false;
    }
    Int bound = low().isFinite() ? low() : high();
    boolean isLong = bound.isFinite() && bound.bitLength() > MOST_CREEPING_BITS;
    return changes > (isLong ? 1 : MOST_UNBOUNDED_STEPS);
  }

  private void wake(@Nullable Watch first) {
    for (Watch watch = first; watch != null; watch = watch.next) {
      network.wake(watch.propagator);
    }
  }

  void watch(Propagator propagator) {
    setWatches(propagator.event, new Watch(propagator, watches(propagator.event)));
  }

  /** Takes back the latest {@link #watch} for that event. */
  void unwatch(Event event) {
    setWatches(event, Objects.requireNonNull(watches(event)).next);
  }

  private @Nullable Watch watches(Event event) {
    return event == Event.FIXED ? onFixed : event == Event.BOUNDS ? onBounds : onAny;
  }

  private void setWatches(Event event, @Nullable Watch first) {
    if (event == Event.FIXED) {
      onFixed = first;
    } else if (event == Event.BOUNDS) {
      onBounds = first;
    } else {
      onAny = first;
    }
  }

  /** The active propagators on it. One that has it twice comes twice. */
  public List<Propagator> propagators() {
    List<Propagator> active = new ArrayList<>();
    for (Event event : Event.values()) {
      for (Watch watch = watches(event); watch != null; watch = watch.next) {
        if (watch.propagator.isActive()) {
          active.add(watch.propagator);
        }
      }
    }
    return active;
  }

  /** The number of goals that it has had to watch, open or not, as clpfd counts them. */
  public int degree() {
    int degree = 0;
    for (Event event : Event.values()) {
      Constraint counted = null;
      for (Watch watch = watches(event); watch != null; watch = watch.next) {
        degree += watch.propagator.constraint() == counted ? 0 : 1;
        counted = watch.propagator.constraint();
      }
    }
    return degree;
  }

  /** Whether it has several values, and an active propagator. */
  public boolean isOpen() {
    return !isFixed() && (anyActive(onAny) || anyActive(onBounds) || anyActive(onFixed));
  }

  private static boolean anyActive(@Nullable Watch first) {
    Watch watch = first;
    while (watch != null && !watch.propagator.isActive()) {
      watch = watch.next;
    }
    return watch != null;
  }

  /** The open constraints that it still matters to. */
  public Set<Constraint> constraints() {
    Set<Constraint> open = new LinkedHashSet<>();
    for (Propagator propagator : propagators()) {
      open.add(propagator.constraint());
    }
    return open;
  }

  private static final class Watch {
    final Propagator propagator;
    final long value;
    final @Nullable Watch next;

    Watch(Propagator propagator, @Nullable Watch next) {
      this.propagator = propagator;
      value = propagator.watchedValue();
      this.next = next;
    }
  }

  private record Restore(Variable variable, IntSet values) implements Undo {
    @Override
    public void undo() {
      variable.values = values;
    }
  }
}
