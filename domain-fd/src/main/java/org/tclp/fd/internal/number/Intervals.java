package org.tclp.fd.internal.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Builds a set from intervals whose lower ends ascend. They may overlap, or be empty. */
public final class Intervals {
  private Int[] ends = new Int[8];
  private int count;

  public void add(Int value) {
    add(value, value);
  }

  public void add(Int low, Int high) {
    if (high.isBelow(low) || low == Int.SUP || high == Int.INF) {
      return;
    }
    if (count > 0 && !ends[count - 1].next().isBelow(low)) {
      ends[count - 1] = ends[count - 1].max(high);
      return;
    }
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
    }
    ends[count++] = low;
    ends[count++] = high;
  }

  /** The number of separate intervals so far. */
  public int size() {
    return count / 2;
  }

  public IntSet toSet() {
    return IntSet.ofEnds(ends, count);
  }

  /** The set of some values, in any order. */
  public static IntSet ofValues(List<Int> values) {
    Intervals all = new Intervals();
    List<Int> ascending = new ArrayList<>(values);
    Collections.sort(ascending);
    for (Int value : ascending) {
      all.add(value);
    }
    return all.toSet();
  }

  public static IntSet union(List<IntSet> sets) {
    List<Int[]> pieces = new ArrayList<>();
    for (IntSet set : sets) {
      Int[] ends = set.ends();
      for (int i = 0; i < ends.length; i += 2) {
        pieces.add(new Int[] {ends[i], ends[i + 1]});
      }
    }
    pieces.sort((first, second) -> first[0].compareTo(second[0]));
    Intervals all = new Intervals();
    for (Int[] piece : pieces) {
      all.add(piece[0], piece[1]);
    }
    return all.toSet();
  }

  static IntSet intersect(Int[] first, Int[] second) {
    Intervals common = new Intervals();
    int i = 0;
    int j = 0;
    while (i < first.length && j < second.length) {
      common.add(first[i].max(second[j]), first[i + 1].min(second[j + 1]));
      if (first[i + 1].isBelow(second[j + 1])) {
        i += 2;
      } else {
        j += 2;
      }
    }
    return common.toSet();
  }

  /** The intervals without one of their members. */
  static IntSet remove(Int[] ends, Int member) {
    int at = firstReaching(ends, member);
    Int[] rest = Arrays.copyOf(ends, ends.length + 2);
    int count = at;
    if (ends[at].isBelow(member)) {
      rest[count + 1] = member.previous();
      count += 2;
    }
    if (member.isBelow(ends[at + 1])) {
      rest[count++] = member.next();
      rest[count++] = ends[at + 1];
    }
    int following = ends.length - at - 2;
    System.arraycopy(ends, at + 2, rest, count, following);
    return IntSet.ofEnds(rest, count + following);
  }

  /** The position of the first interval that does not end below a value. */
  static int firstReaching(Int[] ends, Int value) {
    int from = 0;
    int to = ends.length / 2;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (ends[2 * middle + 1].isBelow(value)) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return 2 * from;
  }
}
