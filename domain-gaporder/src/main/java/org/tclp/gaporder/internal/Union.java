package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;

/** Finds one zone for the union of two. Only their join can be it. */
final class Union {
  private static final Rational TWO = Rational.of(2);

  private Union() {}

  /** Whether some integer lies between the values of two terms that stand at one position. */
  static boolean areApart(Zone first, Term[] firstTerms, Zone second, Term[] secondTerms) {
    for (int i = 0; i < firstTerms.length; i++) {
      Point one = first.pointOf(firstTerms[i]);
      Point other = second.pointOf(secondTerms[i]);
      if (one != null
          && other != null
          && (endsWellBefore(first, one, second, other)
              || endsWellBefore(second, other, first, one))) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsWellBefore(Zone lower, Point low, Zone higher, Point high) {
    Rational most =
        Differences.sum(lower.bound(low, Point.ORIGIN), higher.bound(Point.ORIGIN, high));
    return Differences.within(most, TWO.negate());
  }

  /** The union of two zones on the same slots, if the language has it. */
  static Optional<Zone> of(Zone first, Zone second, Language language) {
    Zone join = Widening.join(first, second, language);
    List<Edge> ofSecond = lostIn(join, second);
    for (Edge one : lostIn(join, first)) {
      for (Edge other : ofSecond) {
        if (canBreakBoth(join, one, other)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(join);
  }

  /** The inequalities of a zone that do not hold in the join. */
  private static List<Edge> lostIn(Zone join, Zone zone) {
    List<Edge> lost = new ArrayList<>();
    for (Edge edge : zone.edges()) {
      lost.add(Edge.atMost(edge.from(), edge.to(), edge.bound()));
      if (edge.exact()) {
        lost.add(Edge.atMost(edge.to(), edge.from(), edge.bound().negate()));
      }
    }
    lost.removeIf(edge -> Differences.within(join.bound(edge.from(), edge.to()), edge.bound()));
    return lost;
  }

  /** Each can be broken by 1 alone, so only a cycle through both their opposites can forbid it. */
  private static boolean canBreakBoth(Zone join, Edge one, Edge other) {
    Rational room =
        Differences.sum(join.bound(one.from(), other.to()), join.bound(other.from(), one.to()));
    return Differences.within(one.bound().add(other.bound()).add(TWO), room);
  }
}
