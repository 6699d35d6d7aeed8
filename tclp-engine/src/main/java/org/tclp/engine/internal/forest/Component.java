package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.index.Cursor;

/** Running generators that may depend on each other, and their consumers that have work to do. */
final class Component {
  /** One turn in this many releases the oldest answer, whatever its rank, so that none starves. */
  private static final int FAIR_TURN = 64;

  /** The place on the completion stack of its oldest generator, the leader. */
  final int start;

  /** Whether one of its aggregates has replaced a value, which its consumers may have taken. */
  boolean hadInterimValues;

  /** Whether one of its consumers is inside a {@code catch/3}. */
  boolean catches;

  private @Nullable Component mergedInto;
  private @Nullable Consumer firstReady;
  private @Nullable Consumer lastReady;
  private @Nullable Agenda agenda;
  private @Nullable Negations negations;
  private int turns;

  Component(int start) {
    this.start = start;
  }

  /** The component that this one is now part of. */
  Component current() {
    Component current = this;
    while (current.mergedInto != null) {
      current = current.mergedInto;
    }
    for (Component link = this; link.mergedInto != null; ) {
      Component next = link.mergedInto;
      link.mergedInto = current;
      link = next;
    }
    return current;
  }

  void absorb(Component newer) {
    newer.mergedInto = this;
    hadInterimValues |= newer.hadInterimValues;
    catches |= newer.catches;
    if (newer.agenda != null) {
      agenda().absorb(newer.agenda);
      newer.agenda = null;
    }
    if (newer.negations != null) {
      negations = negations == null ? newer.negations : negations.mergedWith(newer.negations);
      newer.negations = null;
    }
    if (newer.firstReady != null) {
      enqueue(newer.firstReady);
      lastReady = newer.lastReady;
      newer.firstReady = null;
      newer.lastReady = null;
    }
  }

  Negations negations() {
    if (negations == null) {
      negations = new Negations();
    }
    return negations;
  }

  boolean hasDelayedNegations() {
    return negations != null && negations.hasDelayed();
  }

  /** A negation that still waits, or null. */
  @Nullable SuspendedNegation nextNegation() {
    return negations == null ? null : negations.nextSuspended();
  }

  Agenda agenda() {
    if (agenda == null) {
      agenda = new Agenda();
    }
    return agenda;
  }

  /**
   * Before a turn: releases answers until a consumer has one to take, be it the one that reads
   * there.
   */
  void release(@Nullable Cursor reading) {
    if (agenda == null) {
      return;
    }
    if (++turns % FAIR_TURN == 0) {
      agenda.releaseOldest();
    }
    boolean more = true;
    while (more && firstReady == null && (reading == null || reading.peek() == Cursor.END)) {
      more = agenda.releaseBest();
    }
  }

  void enqueue(Consumer consumer) {
    if (lastReady == null) {
      firstReady = consumer;
    } else {
      lastReady.nextReady = consumer;
    }
    lastReady = consumer;
  }

  boolean hasReady() {
    return firstReady != null;
  }

  /** The consumer whose turn it is, or null if none has anything left to take. */
  @Nullable Consumer nextTurn() {
    release(null);
    Consumer first = firstReady;
    if (first != null) {
      firstReady = first.nextReady;
      lastReady = firstReady == null ? null : lastReady;
      first.nextReady = null;
    }
    return first;
  }
}
