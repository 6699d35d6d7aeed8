package org.tclp.engine.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Row numbers in order. It grows at either end, and a position stays valid when it does. */
public final class Bucket {
  /** The rows that have a variable where this bucket's rows have their key. */
  final @Nullable Bucket wildcards;

  int first;
  int end;

  /** Null while the rows are consecutive, as a single row is, and all the rows of a table. */
  private int @Nullable [] rows;

  private int offset;
  private @Nullable List<Runnable> subscribers;

  Bucket(@Nullable Bucket wildcards) {
    this.wildcards = wildcards;
  }

  int at(int position) {
    return rows == null ? position + offset : rows[position + offset];
  }

  int size() {
    return end - first;
  }

  /** Adds a row that is after, or before, all the others. */
  void add(int row) {
    if (first == end) {
      offset = row;
    } else if (row < at(first)) {
      prepend(row);
      return;
    }
    if (rows != null || row != end + offset) {
      withRoomAt(end)[end + offset] = row;
    }
    end++;
    for (int i = 0; subscribers != null && i < subscribers.size(); i++) {
      subscribers.get(i).run();
    }
  }

  private void prepend(int row) {
    if (rows != null || row != first - 1 + offset) {
      withRoomAt(first - 1)[first - 1 + offset] = row;
    }
    first--;
  }

  /**
   * The rows as an array that has a place for a position next to theirs. It may move the offset.
   */
  private int[] withRoomAt(int position) {
    if (rows != null && position + offset >= 0 && position + offset < rows.length) {
      return rows;
    }
    int before = position < first ? size() : first < 0 ? size() / 2 : 0;
    int[] larger = new int[before + 2 * size()];
    for (int i = 0; i < size(); i++) {
      larger[before + i] = at(first + i);
    }
    offset = before - first;
    rows = larger;
    return larger;
  }

  void subscribe(Runnable subscriber) {
    if (subscribers == null) {
      subscribers = new ArrayList<>(2);
    }
    subscribers.add(subscriber);
  }
}
