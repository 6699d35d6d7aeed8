package org.tclp.engine.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Row numbers in order. It grows at either end, and a position stays valid when it does. */
public final class Bucket {
  /** The rows that have a variable where this bucket's rows have their key. */
  final @Nullable Bucket wildcards;

  int first;
  int end;
  private int[] rows = new int[2];
  private int offset;
  private @Nullable List<Runnable> subscribers;

  Bucket(@Nullable Bucket wildcards) {
    this.wildcards = wildcards;
  }

  int at(int position) {
    return rows[position + offset];
  }

  int size() {
    return end - first;
  }

  /** Adds a row that is after, or before, all the others. */
  void add(int row) {
    if (first < end && row < at(first)) {
      prepend(row);
      return;
    }
    if (end + offset == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    rows[end++ + offset] = row;
    for (int i = 0; subscribers != null && i < subscribers.size(); i++) {
      subscribers.get(i).run();
    }
  }

  private void prepend(int row) {
    if (first + offset == 0) {
      int[] larger = new int[2 * rows.length];
      System.arraycopy(rows, 0, larger, rows.length, rows.length);
      offset += rows.length;
      rows = larger;
    }
    rows[--first + offset] = row;
  }

  void subscribe(Runnable subscriber) {
    if (subscribers == null) {
      subscribers = new ArrayList<>(2);
    }
    subscribers.add(subscriber);
  }
}
