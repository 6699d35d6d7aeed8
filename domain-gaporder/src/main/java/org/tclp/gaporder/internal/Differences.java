package org.tclp.gaporder.internal;

import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Rational;

/** The tightest bounds on the differences of numbered integer nodes. Null is no bound. */
@FunctionalInterface
interface Differences {
  /** The node whose value is 0. */
  int ZERO = 0;

  /** The greatest value of {@code from - to}. */
  @Nullable Rational bound(int from, int to);

  /** The greatest value of {@code from - to}. */
  default @Nullable Rational bound(Point from, Point to) {
    Rational between = bound(from.node(), to.node());
    return between == null || from.offset() == to.offset()
        ? between
        : between.add(from.offset()).subtract(to.offset());
  }

  /** The sum of two bounds. */
  static @Nullable Rational sum(@Nullable Rational first, @Nullable Rational second) {
    return first == null || second == null ? null : first.add(second);
  }

  /** Whether a bound is at least as tight as a limit. */
  static boolean within(@Nullable Rational bound, @Nullable Rational limit) {
    return limit == null || (bound != null && bound.compareTo(limit) <= 0);
  }

  /** The smaller of two bounds. */
  static @Nullable Rational tighter(@Nullable Rational first, @Nullable Rational second) {
    return within(first, second) ? first : second;
  }

  /** The interval of an integer {@code x}, given bounds on {@code x} and on {@code -x}. */
  static Bounds interval(@Nullable Rational up, @Nullable Rational down) {
    return new Bounds(down == null ? null : down.negate(), down != null, up, up != null);
  }
}
