package org.tclp.cli.internal.compare;

import java.util.Locale;

/** How the solutions of a run stand to the precise ones. */
enum Verdict {
  EQUAL,
  /** All of them, and more. */
  COVER,
  /** Only some of them. */
  MISS,
  /** Some are missing, and some are extra. */
  DIFFER,
  UNKNOWN;

  static Verdict of(boolean complete, boolean sound) {
    if (complete) {
      return sound ? EQUAL : COVER;
    }
    return sound ? MISS : DIFFER;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
