package org.tclp.engine.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Indexes rows on whichever positions a call has bound, the first time that such a call comes. */
public final class RowIndex {
  /** Up to this many rows are quicker to try than to look up. */
  private static final int FEW = 6;

  /** Each index costs memory and slows every insertion, so later patterns reuse the nearest. */
  private static final int MOST_PATTERNS = 12;

  private final Rows rows;
  private final Bucket all = new Bucket(null);
  private @Nullable Plan plan;

  /** Kept across plans, because consumers stay with the index that they started on. */
  private Map<List<Position>, HashIndex> byPositions = Map.of();

  private HashIndex[] indexes = {};

  public RowIndex(Rows rows) {
    this.rows = rows;
  }

  /** Takes in a row that is after, or before, all the others. */
  public void add(int row) {
    all.add(row);
    for (HashIndex index : indexes) {
      index.add(rows, row);
    }
  }

  /** The rows that there are now and that may unify with dereferenced arguments. */
  public Cursor select(Term[] arguments) {
    Bucket bucket = all.size() <= FEW ? all : lookUp(arguments, false);
    Bucket wildcards = bucket.wildcards;
    return new Cursor(bucket, wildcards == null || wildcards.size() == 0 ? null : wildcards);
  }

  /** The same, for a cursor that will also see the rows that come later. */
  public Cursor follow(Term[] arguments) {
    Bucket bucket = lookUp(arguments, true);
    return new Cursor(bucket, bucket.wildcards);
  }

  private Bucket lookUp(Term[] arguments, boolean lasting) {
    Plan current = plan != null && all.size() <= 2 * plan.surveyedRows ? plan : survey();
    int pattern = 0;
    int key = 0;
    for (int i = 0; i < current.positions.length; i++) {
      Term term = current.positions[i].in(arguments);
      if (term != null && !(term instanceof Var)) {
        pattern |= 1 << i;
        key = Position.extend(key, term);
      }
    }
    if (pattern == 0) {
      return all;
    }
    int known = current.find(pattern);
    if (known < 0) {
      known = current.nearest(pattern);
      known = known < 0 ? current.add(pattern, indexOn(current.positionsOf(pattern))) : known;
      key = current.keyOf(arguments, current.patterns[known]);
    }
    return lasting ? current.indexes[known].bucket(key) : current.indexes[known].find(key);
  }

  private Plan survey() {
    plan = new Plan(Survey.usefulPositions(rows, all), all.size());
    return plan;
  }

  private HashIndex indexOn(List<Position> positions) {
    HashIndex index = byPositions.get(positions);
    if (index == null) {
      index = new HashIndex(positions);
      for (int position = all.first; position < all.end; position++) {
        index.add(rows, all.at(position));
      }
      byPositions = new HashMap<>(byPositions);
      byPositions.put(positions, index);
      indexes = byPositions.values().toArray(indexes);
    }
    return index;
  }

  /** The useful positions, and an index for each set of them (a bit pattern) that calls bind. */
  private static final class Plan {
    final Position[] positions;
    final int surveyedRows;
    int[] patterns = {};
    HashIndex[] indexes = {};

    Plan(Position[] positions, int surveyedRows) {
      this.positions = positions;
      this.surveyedRows = surveyedRows;
    }

    int keyOf(Term[] arguments, int pattern) {
      int key = 0;
      for (int rest = pattern; rest != 0; rest &= rest - 1) {
        Position position = positions[Integer.numberOfTrailingZeros(rest)];
        key = Position.extend(key, position.in(arguments));
      }
      return key;
    }

    List<Position> positionsOf(int pattern) {
      List<Position> chosen = new ArrayList<>();
      for (int rest = pattern; rest != 0; rest &= rest - 1) {
        chosen.add(positions[Integer.numberOfTrailingZeros(rest)]);
      }
      return chosen;
    }

    int find(int pattern) {
      for (int i = 0; i < patterns.length; i++) {
        if (patterns[i] == pattern) {
          return i;
        }
      }
      return -1;
    }

    /** Once there are enough patterns, the largest of them that is part of this one. Else -1. */
    int nearest(int pattern) {
      int nearest = -1;
      for (int i = 0; patterns.length >= MOST_PATTERNS && i < patterns.length; i++) {
        if ((patterns[i] & ~pattern) == 0
            && (nearest < 0
                || Integer.bitCount(patterns[i]) > Integer.bitCount(patterns[nearest]))) {
          nearest = i;
        }
      }
      return nearest;
    }

    int add(int pattern, HashIndex index) {
      int last = patterns.length;
      indexes = Arrays.copyOf(indexes, last + 1);
      indexes[last] = index;
      patterns = Arrays.copyOf(patterns, last + 1);
      patterns[last] = pattern;
      return last;
    }
  }
}
