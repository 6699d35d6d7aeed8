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
    return new Cursor(all.size() <= FEW ? all : lookUp(arguments, false));
  }

  /** The same, for a cursor that will also see the rows that come later. */
  public Cursor follow(Term[] arguments) {
    return new Cursor(lookUp(arguments, true));
  }

  private Bucket lookUp(Term[] arguments, boolean lasting) {
    if (plan == null || all.size() > 2 * plan.surveyedRows) {
      plan = new Plan(Survey.usefulPositions(rows, all), all.size());
    }
    int pattern = plan.boundIn(arguments);
    if (pattern == 0) {
      return all;
    }
    int known = plan.find(pattern);
    if (known < 0) {
      known = plan.add(pattern, indexOn(plan.positionsOf(pattern)));
    }
    int key = plan.keyOf(arguments, plan.patterns[known]);
    return lasting ? plan.indexes[known].bucket(key) : plan.indexes[known].find(key);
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

    int boundIn(Term[] arguments) {
      int pattern = 0;
      for (int i = 0; i < positions.length; i++) {
        Term term = positions[i].in(arguments[positions[i].column()]);
        pattern |= term == null || term instanceof Var ? 0 : 1 << i;
      }
      return pattern;
    }

    int keyOf(Term[] arguments, int pattern) {
      int key = 0;
      for (int rest = pattern; rest != 0; rest &= rest - 1) {
        Position position = positions[Integer.numberOfTrailingZeros(rest)];
        key = Position.extend(key, position.in(arguments[position.column()]));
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
      int nearest = -1;
      for (int i = 0; i < patterns.length; i++) {
        if (patterns[i] == pattern) {
          return i;
        }
        boolean usable = patterns.length >= MOST_PATTERNS && (patterns[i] & ~pattern) == 0;
        if (usable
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
