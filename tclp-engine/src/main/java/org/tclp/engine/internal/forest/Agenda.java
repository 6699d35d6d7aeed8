package org.tclp.engine.internal.forest;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The answers of a component that no consumer has been given yet, by rank and by age. */
final class Agenda {
  private PriorityQueue<Item> byRank = new PriorityQueue<>();
  private Deque<Item> byAge = new ArrayDeque<>();

  /** Released for their age. Their consumers have yet to take them, or whatever replaces them. */
  private final Set<Item> owed = new HashSet<>();

  private long added;

  /**
   * One answer. It stays in both queues after it is released or withdrawn, and is skipped there.
   */
  static final class Item implements Comparable<Item> {
    private final Delivery delivery;
    private final int answer;
    private final double rank;
    private final long sequence;
    private boolean waits = true;
    private @Nullable Item heir;

    private Item(Delivery delivery, int answer, double rank, long sequence) {
      this.delivery = delivery;
      this.answer = answer;
      this.rank = rank;
      this.sequence = sequence;
    }

    boolean waits() {
      return waits;
    }

    private boolean release() {
      boolean waited = waits;
      if (waited) {
        waits = false;
        delivery.release(answer);
      }
      return waited;
    }

    @Override
    public int compareTo(Item other) {
      int order = Double.compare(rank, other.rank);
      return order != 0 ? order : Long.compare(sequence, other.sequence);
    }
  }

  long added() {
    return added;
  }

  Item add(Delivery delivery, int answer, double rank) {
    Item item = new Item(delivery, answer, rank, added++);
    byRank.add(item);
    byAge.add(item);
    return item;
  }

  /**
   * The successor inherits the answer's age, and its turn. Otherwise consumers might never get an
   * answer that keeps improving.
   */
  void replace(Item item, @Nullable Item successor) {
    if (item.waits) {
      item.waits = false;
      item.heir = successor;
    } else if (owed.remove(item) && successor != null && successor.release()) {
      owed.add(successor);
    }
  }

  /** Takes over another's answers. The smaller queues are the ones to be copied. */
  void absorb(Agenda other) {
    Agenda larger = other.byAge.size() > byAge.size() ? other : this;
    Agenda smaller = larger == this ? other : this;
    larger.byRank.addAll(smaller.byRank);
    larger.byAge.addAll(smaller.byAge);
    byRank = larger.byRank;
    byAge = larger.byAge;
    owed.addAll(other.owed);
    added += other.added;
  }

  /** Call it when consumers have taken all that was released. False if no answer waits. */
  boolean releaseBest() {
    owed.clear();
    while (!byRank.isEmpty()) {
      if (byRank.remove().release()) {
        return true;
      }
    }
    byAge.clear();
    return false;
  }

  void releaseOldest() {
    while (!byAge.isEmpty()) {
      Item item = byAge.remove();
      while (item.heir != null) {
        item = item.heir;
      }
      if (item.release()) {
        owed.add(item);
        return;
      }
    }
  }
}
