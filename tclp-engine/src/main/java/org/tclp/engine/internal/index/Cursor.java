package org.tclp.engine.internal.index;

import org.jspecify.annotations.Nullable;

/** Walks the rows that may unify with a call, in order. */
public final class Cursor {
  /** What {@link #peek()} gives when no row is left. It is above every row number. */
  public static final int END = Integer.MAX_VALUE;

  private final Bucket keyed;
  private final @Nullable Bucket wildcards;
  private int inKeyed;
  private int inWildcards;

  Cursor(Bucket bucket, @Nullable Bucket wildcards) {
    this.wildcards = wildcards;
    keyed = bucket;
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

  /** Gives the next row and moves past it, if it is below the limit. Otherwise {@link #END}. */
  public int takeBelow(int limit) {
    int row = inKeyed < keyed.end ? keyed.at(inKeyed) : END;
    if (wildcards != null && inWildcards < wildcards.end) {
      int wildcard = wildcards.at(inWildcards);
      if (wildcard < Math.min(row, limit)) {
        inWildcards++;
        return wildcard;
      }
    }
    if (row >= limit) {
      return END;
    }
    inKeyed++;
    return row;
  }

  /** Gives the next row, or {@link #END}, and moves past it. */
  public int take() {
    return takeBelow(END);
  }

  /** Runs the action whenever a row is appended that this cursor will see. */
  public void subscribe(Runnable action) {
    keyed.subscribe(action);
    if (wildcards != null) {
      wildcards.subscribe(action);
    }
  }
}
