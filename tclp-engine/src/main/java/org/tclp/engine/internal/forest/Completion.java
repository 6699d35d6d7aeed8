package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.machine.Goal;

/**
 * The stack of running generators, cut into strongly connected components as in Gabow's path-based
 * algorithm. The newest component is complete when its leader's tree is exhausted and none of its
 * consumers has an answer left to take.
 */
public final class Completion {
  final Assumptions assumptions = new Assumptions();
  private final Invalidation invalidation;
  private final List<Generator> running = new ArrayList<>();
  private final List<Component> components = new ArrayList<>();

  /** How many of the running generators are guarded. */
  private int guarded;

  public Completion(Invalidation invalidation) {
    this.invalidation = invalidation;
  }

  int height() {
    return running.size();
  }

  /** The generators that are running, oldest first. */
  public List<? extends Table> running() {
    return running;
  }

  /** Whether all the running generators would give their answers as found, and none does yet. */
  public boolean mayAnswerAsFound() {
    for (Generator generator : running) {
      Running state = generator.running();
      if (state.guarded
          || state.eagerCaller != null
          || generator.tabled.aggregates()
          || generator.tabled.rules().loopsWithAggregate()) {
        return false;
      }
    }
    return true;
  }

  /** That of the oldest running generator. */
  @Nullable Evaluation outermost() {
    return running.isEmpty() ? null : running.get(0).running().evaluation;
  }

  /**
   * The lowest place on the stack that a call can consume from. The query runs beside a guarded
   * generator only before a cut that will drop it.
   */
  int floorFor(@Nullable Generator caller, boolean guardedCall) {
    if (guardedCall || (caller == null && guarded > 0)) {
      return height();
    }
    return caller == null ? 0 : caller.running().floor;
  }

  void open(Running state) {
    guarded += state.guarded ? 1 : 0;
    components.add(state.first);
    running.add(state.generator);
    state.generator.start(state);
  }

  /** The newest generator waits for this one's answers, so all between must complete together. */
  void dependOn(Generator generator) {
    Component target = generator.running().component();
    int kept = components.lastIndexOf(target) + 1;
    List<Component> newer = components.subList(kept, components.size());
    for (Component component : newer) {
      target.absorb(component);
    }
    newer.clear();
  }

  boolean isLeader(Generator generator) {
    return generator.running().first == components.get(components.size() - 1);
  }

  /**
   * Closes a leader's component. A plain table that may have taken an aggregate's interim values is
   * dropped, and so are the tables of a round that has not settled its negations.
   *
   * @return false if the leader's own table is, and so must be made anew
   */
  boolean complete(Generator leader, Bindings bindings) {
    Component component = leader.running().component();
    boolean decided =
        !component.hasDelayedNegations()
            || component.negations().decide(running.subList(component.start, height()), bindings);
    while (leader.isRunning()) {
      Generator newest = running.get(height() - 1);
      boolean whole =
          newest.running().failure == null
              && (!component.hadInterimValues || newest.tabled.aggregates());
      if (whole && !decided) {
        assumptions.add(newest);
      } else if (whole && newest.conditions != null) {
        newest.conditions.settle(bindings);
      }
      pop().close(whole && (decided || newest.running().proved));
    }
    if (leader.isComplete()) {
      settleIfIdle();
    }
    return leader.isComplete();
  }

  /**
   * Makes a dropped table anew, now that more is known of the aggregates or negations in its loop.
   */
  @Nullable Goal keepingAggregates(Supplier<@Nullable Goal> callAgain) {
    invalidation.keepAggregates();
    Goal next = callAgain.get();
    settleIfIdle();
    return next;
  }

  /** Drops the tables of a generator and of all newer ones. */
  void abandon(Generator generator) {
    while (generator.isRunning()) {
      pop().close(false);
    }
    settleIfIdle();
  }

  /** Drops the tables of the generators that are newer than this one. */
  void abandonAbove(Generator generator) {
    while (running.get(running.size() - 1) != generator) {
      pop().close(false);
    }
  }

  private Generator pop() {
    Generator generator = running.remove(running.size() - 1);
    guarded -= generator.running().guarded ? 1 : 0;
    if (isLeader(generator)) {
      components.remove(components.size() - 1);
    }
    return generator;
  }

  private void settleIfIdle() {
    if (running.isEmpty()) {

      assumptions.clear();
      invalidation.dropStale();
    }
  }
}
