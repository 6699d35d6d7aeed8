package org.tclp.horn.internal.safety;

import java.util.List;

/**
 * How finely an analysis tells states apart.
 *
 * @param guards by how many guards of its loops a predicate is split
 * @param queries whether the guards on the way out of a loop count too
 * @param byRule whether answers are kept apart by the rule that derived them
 * @param congruences whether the congruence domain runs beside {@code rational}
 * @param delay how many joins come before a widening
 */
public record Precision(
    int guards, boolean queries, boolean byRule, boolean congruences, int delay) {
  /** From cheap to dear. */
  public static final List<Precision> LADDER =
      List.of(
          new Precision(0, false, false, false, 2),
          new Precision(3, false, false, true, 2),
          new Precision(0, false, true, true, 2),
          new Precision(5, true, false, true, 3),
          new Precision(12, true, false, false, 2),
          new Precision(4, false, true, true, 5));
}
