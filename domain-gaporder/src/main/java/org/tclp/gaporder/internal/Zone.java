package org.tclp.gaporder.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * A stored constraint: a closed bound matrix over slots. Node {@code i + 1} is the {@code i}th of
 * the slots that it constrains. The form is canonical, so equivalent zones are equal.
 */
final class Zone implements Located {
  static final Zone EVERYTHING = of(new int[0], (from, to) -> Rational.ZERO);

  private final int[] slots;

  /** Null stands for what the bounds of the two nodes imply. A row of only such cells is cut. */
  private final @Nullable Rational[][] rows;

  private @Nullable List<Edge> edges;

  private Zone(int[] slots, @Nullable Rational[][] rows) {
    this.slots = slots;
    this.rows = rows;
  }

  /** The zone of closed differences between the nodes of ascending slots. */
  static Zone of(int[] slots, Differences closed) {
    int size = slots.length + 1;
    @Nullable Rational[][] rows = new Rational[size][];
    rows[ZERO] = new Rational[size];
    for (int to = 1; to < size; to++) {
      rows[ZERO][to] = closed.bound(ZERO, to);
    }
    for (int from = 1; from < size; from++) {
      @Nullable Rational[] row = {closed.bound(from, ZERO)};
      for (int to = 1; to < size; to++) {
        Rational bound = from == to ? null : closed.bound(from, to);
        if (bound != null
            && !Differences.within(Differences.sum(row[ZERO], rows[ZERO][to]), bound)) {
          row = row.length == size ? row : Arrays.copyOf(row, size);
          row[to] = bound;
        }
      }
      rows[from] = row;
    }
    return new Zone(slots, rows);
  }

  /** What is known of some points: slot {@code i} is point {@code i}, or free if that is null. */
  static Zone project(Differences known, @Nullable Point[] points) {
    int[] slots = new int[points.length];
    Point[] ofNode = new Point[points.length + 1];
    ofNode[ZERO] = Point.ORIGIN;
    int count = 0;
    for (int slot = 0; slot < points.length; slot++) {
      Point point = points[slot];
      if (point != null) {
        slots[count++] = slot;
        ofNode[count] = point;
      }
    }
    if (count == 0) {
      return EVERYTHING;
    }
    return of(
        count == slots.length ? slots : Arrays.copyOf(slots, count), new Among(known, ofNode));
  }

  /** The differences of some points, each of which is a node now. */
  private record Among(Differences known, Point[] points) implements Differences {
    @Override
    public @Nullable Rational bound(int from, int to) {
      return known.bound(points[from], points[to]);
    }
  }

  /** The zone on the same slots that satisfiable edges describe. */
  Zone describedBy(List<Edge> description) {
    return of(slots, BoundMatrix.of(slots.length, description));
  }

  /** The number of nodes, with {@link #ZERO}. */
  int size() {
    return rows.length;
  }

  int slotOf(int node) {
    return slots[node - 1];
  }

  /** The point of a slot, or null if it is not constrained. */
  @Nullable Point pointOf(int slot) {
    int index = Arrays.binarySearch(slots, slot);
    return index < 0 ? null : Point.at(index + 1);
  }

  @Override
  public @Nullable Point pointOf(Term term) {
    return term instanceof Slot slot ? pointOf(slot.index()) : Point.ofValue(term);
  }

  /** The bound of two different nodes, unless it follows from their own bounds. */
  @Nullable Rational cell(int from, int to) {
    return to < rows[from].length ? rows[from][to] : null;
  }

  @Override
  public @Nullable Rational bound(int from, int to) {
    if (from == to) {
      return Rational.ZERO;
    }
    Rational cell = cell(from, to);
    return cell != null ? cell : Differences.sum(rows[from][ZERO], rows[ZERO][to]);
  }

  /** Edges that describe the zone, none of which follows from the others. */
  List<Edge> edges() {
    if (edges == null) {
      edges = Reduction.of(this);
    }
    return edges;
  }

  /** Whether what is known makes this zone true of the arguments, which are by slot. */
  boolean follows(Located known, Term[] arguments) {
    Point[] points = new Point[size()];
    points[ZERO] = Point.ORIGIN;
    for (int node = 1; node < points.length; node++) {
      Point point = known.pointOf(arguments[slotOf(node)].deref());
      if (point == null) {
        return false;
      }
      points[node] = point;
    }
    for (Edge edge : edges()) {
      if (!edge.follows(known, points[edge.from()], points[edge.to()])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Zone that
        && Arrays.equals(slots, that.slots)
        && Arrays.deepEquals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    int hash = Arrays.hashCode(slots);
    for (@Nullable Rational[] row : rows) {
      for (Rational cell : row) {
        hash = Terms.mix(hash, Objects.hashCode(cell));
      }
    }
    return hash;
  }

  @Override
  public String toString() {
    return ZonePrinter.print(this).toString();
  }
}
