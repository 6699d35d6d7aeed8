package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;

/** Approximates zones by boxes, which bound each slot on its own. */
final class Boxes {
  private Boxes() {}

  /** The smallest box around what is known of some points, as {@link Zone#project} takes them. */
  static Zone around(Differences known, @Nullable Point[] points) {
    Point[] located = Arrays.stream(points).filter(Objects::nonNull).toArray(Point[]::new);
    int[] slots = IntStream.range(0, points.length).filter(i -> points[i] != null).toArray();
    return Zone.of(
        slots,
        (from, to) -> {
          if (from == Differences.ZERO) {
            return known.bound(Point.ORIGIN, located[to - 1]);
          }
          return to == Differences.ZERO ? known.bound(located[from - 1], Point.ORIGIN) : null;
        });
  }

  /** A box inside a zone. Each edge between two nodes is split into two bounds at a solution. */
  static Zone inside(Zone zone) {
    Rational[] solution = solutionNearZero(zone);
    List<Edge> bounds = new ArrayList<>();
    for (Edge edge : zone.edges()) {
      if (edge.relatesVariables()) {
        Rational split = solution[edge.to()];
        bounds.add(new Edge(edge.from(), Differences.ZERO, split.add(edge.bound()), edge.exact()));
        bounds.add(new Edge(Differences.ZERO, edge.to(), split.negate(), edge.exact()));
      } else {
        bounds.add(edge);
      }
    }
    return zone.describedBy(bounds);
  }

  /** In a closed matrix, any value that suits the earlier nodes extends to a solution. */
  private static Rational[] solutionNearZero(Zone zone) {
    Rational[] values = new Rational[zone.size()];
    for (int node = 0; node < values.length; node++) {
      Rational value = Rational.ZERO;
      for (int earlier = 0; earlier < node; earlier++) {
        Rational above = zone.bound(node, earlier);
        Rational below = zone.bound(earlier, node);
        if (above != null && value.subtract(values[earlier]).compareTo(above) > 0) {
          value = values[earlier].add(above);
        } else if (below != null && values[earlier].subtract(value).compareTo(below) > 0) {
          value = values[earlier].subtract(below);
        }
      }
      values[node] = value;
    }
    return values;
  }
}
