package org.tclp.rational.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * The shortest paths between variables whose slabs all bound a variable or a difference of two by
 * small integers. Clocks and schedules give such slabs, and need no simplex then.
 */
final class Zone {
  private static final int MOST_VARIABLES = 48;
  private static final long GREATEST_END = 1L << 48;
  private static final long UNBOUNDED = Long.MAX_VALUE;
  private static final int NO_CELL = -1;

  /** The number of nodes. Node 0 is the number 0, and node {@code v + 1} is variable {@code v}. */
  private final int size;

  /** Cell {@code i * size + j} bounds node i less node j: {@code 2c} if below c, else 2c + 1. */
  private final long[] cells;

  private Zone(int size) {
    this.size = size;
    this.cells = new long[size * size];
    Arrays.fill(cells, UNBOUNDED);
    for (int i = 0; i < size; i++) {
      cells[i * size + i] = encode(Rational.ZERO, 1, false);
    }
  }

  /** The zone of slabs that have an interior point, or null if they are not of that kind. */
  static @Nullable Zone of(Slab[] slabs, int dimension) {
    if (dimension > MOST_VARIABLES) {
      return null;
    }
    Zone zone = new Zone(dimension + 1);
    for (Slab slab : slabs) {
      int cell = zone.cellOf(slab);
      if (cell == NO_CELL) {
        return null;
      }
      int opposite = zone.opposite(cell);
      zone.cells[cell] = Math.min(zone.cells[cell], upperCode(slab.interval()));
      zone.cells[opposite] = Math.min(zone.cells[opposite], lowerCode(slab.interval()));
    }
    zone.close();
    return zone;
  }

  private void close() {
    for (int via = 0; via < size; via++) {
      for (int i = 0; i < size; i++) {
        long first = cells[i * size + via];
        for (int j = 0; first != UNBOUNDED && j < size; j++) {
          cells[i * size + j] = Math.min(cells[i * size + j], add(first, cells[via * size + j]));
        }
      }
    }
  }

  /** Whether a slab is of the kind that a zone holds. */
  boolean canJudge(Slab slab) {
    return cellOf(slab) != NO_CELL;
  }

  /** Whether the zone lies inside a slab that it {@linkplain #canJudge can judge}. */
  boolean isInside(Slab slab) {
    int cell = cellOf(slab);
    return cells[cell] <= upperCode(slab.interval())
        && cells[opposite(cell)] <= lowerCode(slab.interval());
  }

  /** Whether it lies inside a zone of the same dimension. */
  boolean isInside(Zone other) {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] > other.cells[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether a form is a multiple of the difference of two variables, and a constant. */
  static boolean isDifference(LinearForm form) {
    return form.size() == 2 && form.coefficientAt(0).equals(form.coefficientAt(1).negate());
  }

  /** The values of a {@linkplain #isDifference difference}. */
  Interval range(LinearForm difference) {
    return rangeAt((difference.variableAt(0) + 1) * size + difference.variableAt(1) + 1)
        .times(difference.coefficientAt(0))
        .minus(difference.constant().negate());
  }

  Interval range(int variable) {
    return rangeAt((variable + 1) * size);
  }

  private Interval rangeAt(int cell) {
    long lower = cells[opposite(cell)];
    long upper = cells[cell];
    return new Interval(
        lower == UNBOUNDED ? null : Rational.of(-(lower >> 1)),
        lower == UNBOUNDED || (lower & 1) == 0,
        upper == UNBOUNDED ? null : Rational.of(upper >> 1),
        upper == UNBOUNDED || (upper & 1) == 0);
  }

  /**
   * Its own slabs, no two parallel, without the sides that a detour implies. As every cycle is of
   * positive length, no detour relies on the side that it replaces.
   */
  Slab[] irredundant(Slab[] slabs) {
    Slab[] kept = new Slab[slabs.length];
    int count = 0;
    for (Slab slab : slabs) {
      int cell = cellOf(slab);
      Interval ends = slab.interval();
      if (ends.upper() != null && hasDetour(cell, upperCode(ends))) {
        ends = ends.withoutUpper();
      }
      if (ends.lower() != null && hasDetour(opposite(cell), lowerCode(ends))) {
        ends = ends.withoutLower();
      }
      if (!ends.isAll()) {
        kept[count++] = ends == slab.interval() ? slab : new Slab(slab.direction(), ends);
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private boolean hasDetour(int cell, long length) {
    int from = cell / size;
    int to = cell % size;
    for (int via = 0; via < size; via++) {
      if (via != from
          && via != to
          && add(cells[from * size + via], cells[via * size + to]) <= length) {
        return true;
      }
    }
    return false;
  }

  /** The cell that bounds the slab's direction from above. */
  private int cellOf(Slab slab) {
    LinearForm direction = slab.direction();
    if (!isSmall(slab.interval().lower()) || !isSmall(slab.interval().upper())) {
      return NO_CELL;
    }
    int plus = 0;
    int minus = 0;
    for (int i = 0; i < direction.size(); i++) {
      if (plus == 0 && direction.coefficientAt(i).equals(Rational.ONE)) {
        plus = direction.variableAt(i) + 1;
      } else if (minus == 0 && direction.coefficientAt(i).equals(Rational.MINUS_ONE)) {
        minus = direction.variableAt(i) + 1;
      } else {
        return NO_CELL;
      }
    }
    return plus * size + minus;
  }

  private int opposite(int cell) {
    return cell % size * size + cell / size;
  }

  private static boolean isSmall(@Nullable Rational end) {
    return end == null || (end.isLong() && Math.abs(end.longValue()) < GREATEST_END);
  }

  private static long upperCode(Interval interval) {
    return encode(interval.upper(), 1, interval.upperOpen());
  }

  private static long lowerCode(Interval interval) {
    return encode(interval.lower(), -1, interval.lowerOpen());
  }

  private static long encode(@Nullable Rational end, int sign, boolean open) {
    return end == null ? UNBOUNDED : 2L * sign * end.longValue() + (open ? 0 : 1);
  }

  private static long add(long first, long second) {
    return first == UNBOUNDED || second == UNBOUNDED
        ? UNBOUNDED
        : first + second - ((first | second) & 1);
  }
}
