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
      put(first - 1, row);
      first--;
      return;
    }
    put(end, row);
    end++;
    for (int i = 0; subscribers != null && i < subscribers.size(); i++) {
      subscribers.get(i).run();
    }
  }

  /** The position is next to those in use. */
  private void put(int position, int row) {
    int place = position + offset;
    if (rows == null && row == place) {
      return;
    }
    int[] array = rows != null && place >= 0 && place < rows.length ? rows : growFor(position);
    array[position + offset] = row;
  }

  private int[] growFor(int position) {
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
