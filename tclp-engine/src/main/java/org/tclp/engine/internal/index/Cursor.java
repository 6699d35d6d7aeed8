package org.tclp.engine.internal.index;

import org.jspecify.annotations.Nullable;

/** Walks the rows that may unify with a call, in order. It sees rows that are appended later. */
public final class Cursor {
  /** What {@link #peek()} gives when no row is left. It is above every row number. */
  public static final int END = Integer.MAX_VALUE;

  private final Bucket keyed;
  private final @Nullable Bucket wildcards;
  private int inKeyed;
  private int inWildcards;

  Cursor(Bucket bucket) {
    keyed = bucket;
    wildcards = bucket.wildcards;
    inKeyed = bucket.first;
    inWildcards = wildcards == null ? 0 : wildcards.first;
  }

  /** The next row, or {@link #END}. */
  public int peek() {
    int row = inKeyed < keyed.end ? keyed.at(inKeyed) : END;
    return wildcards != null && inWildcards < wildcards.end
        ? Math.min(row, wildcards.at(inWildcards))
        : row;
  }

  /** Moves past the row that {@link #peek()} gave. */
  public void skip(int row) {
    if (wildcards != null && inWildcards < wildcards.end && wildcards.at(inWildcards) == row) {
      inWildcards++;
    } else {
      inKeyed++;
    }
  }

  /** Runs the action whenever a row is appended that this cursor will see. */
  public void subscribe(Runnable action) {
    keyed.subscribe(action);
    if (wildcards != null) {
      wildcards.subscribe(action);
    }
  }
}
