package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;

/** The join and the widening of zones. */
final class Widening {
  private static final List<Rational> ORDER = List.of(Rational.MINUS_ONE, Rational.ZERO);

  private Widening() {}

  /** The smallest zone of the language that holds both. */
  static Zone join(Zone first, Zone second, Language language) {
    int[] slots =
        IntStream.range(1, first.size())
            .map(first::slotOf)
            .filter(slot -> second.pointOf(slot) != null)
            .toArray();
    Point[] inFirst = pointsOf(first, slots);
    Point[] inSecond = pointsOf(second, slots);
    return Zone.of(
        slots,
        (from, to) -> {
          Rational one = first.bound(inFirst[from], inFirst[to]);
          Rational other = second.bound(inSecond[from], inSecond[to]);
          Rational looser = Differences.within(one, other) ? other : one;
          return looser != null && language.takes(Edge.atMost(from, to, looser)) ? looser : null;
        });
  }

  private static Point[] pointsOf(Zone zone, int[] slots) {
    Point[] points = new Point[slots.length + 1];
    points[Differences.ZERO] = Point.ORIGIN;
    for (int i = 0; i < slots.length; i++) {
      points[i + 1] = Objects.requireNonNull(zone.pointOf(slots[i]));
    }
    return points;
  }

  /**
   * Keeps the edges of the older zone that still hold, and all thresholds and order relations that
   * hold. It takes the irredundant edges: on the closed matrix, a dropped cell could come back from
   * the others for ever. Those edges are unique only while the equalities stay, so the newer zone
   * is given as it is when it has lost an equality or a slot, which cannot go on for ever.
   */
  static Zone widen(Zone older, Zone newer, List<Rational> thresholds) {
    if (older.size() != newer.size() || equalities(older) != equalities(newer)) {
      return newer;
    }
    List<Edge> kept = new ArrayList<>();
    for (Edge edge : older.edges()) {
      if (edge.follows(newer, Point.at(edge.from()), Point.at(edge.to()))) {
        kept.add(edge);
      }
    }
    List<Rational> upper = thresholds.stream().map(Rational::floor).toList();
    List<Rational> lower = thresholds.stream().map(t -> t.negate().floor()).sorted().toList();
    for (int from = 0; from < newer.size(); from++) {
      for (int to = 0; to < newer.size(); to++) {
        List<Rational> stops =
            to == Differences.ZERO ? upper : from == Differences.ZERO ? lower : ORDER;
        Rational stop = firstNotBelow(stops, newer.bound(from, to));
        if (stop != null) {
          kept.add(Edge.atMost(from, to, stop));
        }
      }
    }
    return newer.describedBy(kept);
  }

  private static @Nullable Rational firstNotBelow(List<Rational> stops, @Nullable Rational bound) {
    for (Rational stop : stops) {
      if (Differences.within(bound, stop)) {
        return stop;
      }
    }
    return null;
  }

  private static long equalities(Zone zone) {
    return zone.edges().stream().filter(Edge::exact).count();
  }
}
