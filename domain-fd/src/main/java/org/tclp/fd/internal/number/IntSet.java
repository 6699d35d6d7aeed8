package org.tclp.fd.internal.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Terms;

/**
 * An immutable set of integers, perhaps infinite. A narrow one is a word of bits, and any other a
 * list of intervals. An operation that removes nothing returns the very same set.
 */
public final class IntSet {
  /** A set is small if its members are below this magnitude, which leaves room to sum multiples. */
  public static final long SMALL = 1L << 40;

  public static final IntSet EMPTY = new IntSet(1, 0, new Int[0]);
  public static final IntSet ALL = range(Int.INF, Int.SUP);
  public static final IntSet BOOLEAN = range(0, 1);
  public static final IntSet NATURAL = range(Int.ZERO, Int.SUP);
  public static final IntSet POSITIVE = range(Int.ONE, Int.SUP);

  private final long min;
  private final long max;

  /** For a small set whose ends are less than 64 apart, bit i stands for min + i. Else 0. */
  private final long bits;

  /** Both ends of each interval, ascending. Null if there are bits, or one small interval. */
  private final Int @Nullable [] ends;

  private final boolean small;
  private final boolean singleton;

  private IntSet(long min, long max, Int[] ends) {
    this.min = min;
    this.max = max;
    this.ends = ends;
    bits = 0;
    small = -SMALL < min && max < SMALL;
    singleton = ends.length == 2 && ends[0].equals(ends[1]);
  }

  /** A plain set. */
  private IntSet(long min, long max, long bits) {
    this.min = min;
    this.max = max;
    this.bits = bits;
    ends = null;
    small = true;
    singleton = min == max;
  }

  public static IntSet of(Int value) {
    return range(value, value);
  }

  public static IntSet range(Int low, Int high) {
    long min = low.clamp(SMALL);
    long max = high.clamp(SMALL);
    if (Math.abs(min) < SMALL && Math.abs(max) < SMALL) {
      return range(min, max);
    }
    boolean empty = high.isBelow(low) || low == Int.SUP || high == Int.INF;
    return empty ? EMPTY : new IntSet(min, max, new Int[] {low, high});
  }

  /** An interval with small ends. */
  public static IntSet range(long min, long max) {
    if (min > max) {
      return EMPTY;
    }
    return new IntSet(min, max, max - min < Long.SIZE ? upTo(max - min) : 0);
  }

  private static long upTo(long highestBit) {
    return -1L >>> (Long.SIZE - 1 - highestBit);
  }

  /** The members for some of its bits. Mostly an end stays, and need not be looked for. */
  private IntSet keeping(long some) {
    if (some == 0) {
      return EMPTY;
    }
    int lowest = (some & 1) != 0 ? 0 : Long.numberOfTrailingZeros(some);
    long high =
        some >>> (max - min) != 0 ? max : min + Long.SIZE - 1 - Long.numberOfLeadingZeros(some);
    return new IntSet(min + lowest, high, some >>> lowest);
  }

  /** The set with the first so many of these ends, which ascend and leave gaps. */
  static IntSet ofEnds(Int[] ends, int count) {
    if (count <= 2) {
      return count == 0 ? EMPTY : range(ends[0], ends[1]);
    }
    long min = ends[0].clamp(SMALL);
    long max = ends[count - 1].clamp(SMALL);
    if (min == -SMALL || max == SMALL || max - min >= Long.SIZE) {
      return new IntSet(min, max, Arrays.copyOf(ends, count));
    }
    long bits = 0;
    for (int i = 0; i < count; i += 2) {
      long low = ends[i].clamp(SMALL);
      bits |= upTo(ends[i + 1].clamp(SMALL) - low) << (low - min);
    }
    return new IntSet(min, max, bits);
  }

  /** The least member of a small set. */
  public long min() {
    return min;
  }

  /** The greatest member of a small set. */
  public long max() {
    return max;
  }

  public Int low() {
    return ends == null ? Int.of(min) : ends[0];
  }

  public Int high() {
    return ends == null ? Int.of(max) : ends[ends.length - 1];
  }

  /** The greatest absolute value of a member. */
  public Int magnitude() {
    return low().abs().max(high().abs());
  }

  public boolean isEmpty() {
    return this == EMPTY;
  }

  public boolean isSmall() {
    return small;
  }

  public boolean isFinite() {
    return isSmall() || (low().isFinite() && high().isFinite());
  }

  public boolean isSingleton() {
    return singleton;
  }

  public boolean isInterval() {
    return ends == null ? (bits & (bits + 1)) == 0 : ends.length == 2;
  }

  /** The number of members, or {@link Int#SUP}. */
  public Int count() {
    if (ends == null) {
      return Int.of(size());
    }
    Int count = Int.ZERO;
    for (int i = 0; i < ends.length; i += 2) {
      count = count.plus(ends[i + 1].minus(ends[i]).next());
    }
    return count;
  }

  /** The number of members, or four times {@link #SMALL} if there are more. */
  public long size() {
    if (ends != null) {
      return count().clamp(4 * SMALL);
    }
    return bits != 0 ? Long.bitCount(bits) : max - min + 1;
  }

  /** Both ends of each interval, ascending. The caller must not change them. */
  public Int[] ends() {
    if (ends != null) {
      return ends;
    }
    if (bits == 0) {
      return new Int[] {low(), high()};
    }
    long starts = bits & ~(bits << 1);
    long stops = bits & ~(bits >>> 1);
    Int[] found = new Int[2 * Long.bitCount(starts)];
    for (int i = 0; starts != 0; starts &= starts - 1, stops &= stops - 1) {
      found[i++] = Int.of(min + Long.numberOfTrailingZeros(starts));
      found[i++] = Int.of(min + Long.numberOfTrailingZeros(stops));
    }
    return found;
  }

  /** The members of a finite set, ascending. */
  public List<Int> members() {
    List<Int> members = new ArrayList<>();
    Int[] all = ends();
    for (int i = 0; i < all.length; i += 2) {
      for (Int value = all[i]; !all[i + 1].isBelow(value); value = value.next()) {
        members.add(value);
      }
    }
    return members;
  }

  /** In a small set, the next member after one, or {@link #SMALL} after the last. */
  public long after(long member) {
    if (member >= max) {
      return SMALL;
    }
    if (ends == null) {
      return member + 1 + (bits == 0 ? 0 : Long.numberOfTrailingZeros(bits >>> (member + 1 - min)));
    }
    int interval = Intervals.firstReaching(ends, Int.of(member + 1));
    return Math.max(member + 1, ends[interval].clamp(SMALL));
  }

  public boolean contains(long value) {
    if (ends != null) {
      return contains(Int.of(value));
    }
    return min <= value && value <= max && (bits == 0 || (bits >>> (value - min) & 1) != 0);
  }

  public boolean contains(Int value) {
    if (ends == null) {
      return contains(value.clamp(SMALL));
    }
    int interval = Intervals.firstReaching(ends, value);
    return interval < ends.length && !value.isBelow(ends[interval]);
  }

  public boolean containsAll(IntSet other) {
    return other.intersect(this) == other;
  }

  public boolean meets(IntSet other) {
    if (max < other.min || other.max < min) {
      return false;
    }
    return other.bits == 1 ? contains(other.min) : !intersect(other).isEmpty();
  }

  /** The members of a small set that lie in an interval. */
  public IntSet between(long low, long high) {
    long from = Math.max(low, min);
    long to = Math.min(high, max);
    if (from > to) {
      return EMPTY;
    }
    if (from == min && to == max) {
      return this;
    }
    if (bits != 0) {
      return keeping(bits & upTo(to - min) & -1L << (from - min));
    }
    return ends == null ? range(from, to) : intersectIntervals(range(from, to));
  }

  public IntSet between(Int low, Int high) {
    return isSmall()
        ? between(low.clamp(SMALL), high.clamp(SMALL))
        : intersectIntervals(range(low, high));
  }

  public IntSet without(long value) {
    if (bits == 0) {
      return contains(value) ? Intervals.remove(ends(), Int.of(value)) : this;
    }
    long bit = min <= value && value <= max ? bits & 1L << (value - min) : 0;
    return bit == 0 ? this : keeping(bits ^ bit);
  }

  public IntSet without(Int value) {
    if (bits != 0) {
      return without(value.clamp(SMALL));
    }
    return contains(value) ? Intervals.remove(ends(), value) : this;
  }

  public IntSet intersect(IntSet other) {
    if (ends == null && other.ends == null) {
      return intersectMoved(other, 0);
    }
    if (small && other.isInterval()) {
      return between(other.min, other.max);
    }
    return !small && isInterval() && other.small
        ? other.between(min, max)
        : intersectIntervals(other);
  }

  /** Whether it is a word of bits or one small interval. */
  public boolean isPlain() {
    return ends == null;
  }

  /**
   * For two plain sets: the members of this one that are those of the other plus a small number.
   */
  public IntSet intersectMoved(IntSet other, long by) {
    long low = other.min + by;
    long high = other.max + by;
    if (other.bits == 0 || high < min || max < low) {
      return between(low, high);
    }
    if (bits == 0) {
      return new IntSet(low, high, other.bits).between(min, max);
    }
    long common = bits & (low >= min ? other.bits << (low - min) : other.bits >>> (min - low));
    return common == bits ? this : keeping(common);
  }

  private long bitsFrom(long base) {
    return bits << (min - base);
  }

  private IntSet intersectIntervals(IntSet other) {
    IntSet common = Intervals.intersect(ends(), other.ends());
    return common.equals(this) ? this : common;
  }

  public IntSet union(IntSet other) {
    long base = Math.min(min, other.min);
    long top = Math.max(max, other.max);
    if (bits != 0 && other.bits != 0 && top - base < Long.SIZE) {
      return new IntSet(base, top, bitsFrom(base) | other.bitsFrom(base));
    }
    return Intervals.union(List.of(this, other));
  }

  public IntSet complement() {
    Intervals gaps = new Intervals();
    Int from = Int.INF;
    Int[] all = ends();
    for (int i = 0; i < all.length; i += 2) {
      gaps.add(from, all[i].previous());
      from = all[i + 1].next();
    }
    gaps.add(from, Int.SUP);
    return gaps.toSet();
  }

  /** The set with a number added to each member. */
  public IntSet plus(Int offset) {
    long by = offset.clamp(2 * SMALL);
    if (by == 0) {
      return this;
    }
    if (ends == null && -SMALL < min + by && max + by < SMALL) {
      return new IntSet(min + by, max + by, bits);
    }
    Int[] moved = ends().clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] = moved[i].plus(offset);
    }
    return ofEnds(moved, moved.length);
  }

  /** The negations of the members. */
  public IntSet negate() {
    if (ends == null) {
      return new IntSet(-max, -min, Long.reverse(bits) >>> Long.numberOfLeadingZeros(bits));
    }
    Int[] mirrored = new Int[ends.length];
    for (int i = 0; i < mirrored.length; i++) {
      mirrored[i] = ends[ends.length - 1 - i].negate();
    }
    return ofEnds(mirrored, mirrored.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntSet that
        && min == that.min
        && max == that.max
        && bits == that.bits
        && Arrays.equals(ends, that.ends);
  }

  @Override
  public int hashCode() {
    return Terms.mix(
        Terms.mix(Long.hashCode(min), Long.hashCode(max)),
        Long.hashCode(bits) + Arrays.hashCode(ends));
  }

  @Override
  public String toString() {
    return Arrays.toString(ends());
  }
}
