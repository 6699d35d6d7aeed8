package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;

/** Running generators that may depend on each other, and their consumers that have work to do. */
final class Component {
  /** The place on the completion stack of its oldest generator, the leader. */
  final int start;

  /** Whether one of its aggregates has replaced a value, which its consumers may have taken. */
  boolean hadInterimValues;

  private @Nullable Component mergedInto;
  private @Nullable Consumer firstReady;
  private @Nullable Consumer lastReady;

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
    if (newer.firstReady != null) {
      enqueue(newer.firstReady);
      lastReady = newer.lastReady;
      newer.firstReady = null;
      newer.lastReady = null;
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

  @Nullable Consumer dequeue() {
    Consumer first = firstReady;
    if (first != null) {
      firstReady = first.nextReady;
      lastReady = firstReady == null ? null : lastReady;
      first.nextReady = null;
    }
    return first;
  }
}
