package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.rational.EntailmentStrategy;

/** Removes from a region all that follows from the rest of it. */
final class Redundancy {
  /** From here on, a few projections repay the loading of ojAlgo. */
  private static final int LEAST_WEIGHT_FOR_OJALGO = 128;

  private Redundancy() {}

  /** The same points in the fewest words. The slabs must be normal, and in their order. */
  static Region remove(Region region) {
    return region.holes.isEmpty()
        ? pruneSlabs(region)
        : pruneCorners(pruneSlabs(pruneHoles(region)));
  }

  private static Region pruneSlabs(Region region) {
    if (region.slabs.length < 2 || region.isBox()) {
      return region;
    }
    Zone zone = region.zone();
    if (zone != null) {
      return region.prunedTo(zone.irredundant(region.slabs));
    }
    List<LinearConstraint> sides = Slab.inequalities(region.slabs);
    boolean large =
        !LinearProgram.isTall(region.slabs.length, region.dimension())
            && AutoStrategy.weight(region.dimension(), sides) >= LEAST_WEIGHT_FOR_OJALGO;
    return region.prunedTo(large ? pruneLarge(region, sides) : region.program().irredundant());
  }

  /** The first pass asks only the sides that it has kept, which makes the programs small. */
  private static Slab[] pruneLarge(Region region, List<LinearConstraint> sides) {
    EntailmentStrategy pruner = region.services.pruner();
    List<LinearConstraint> kept = new ArrayList<>();
    for (LinearConstraint side : sides) {
      if (!pruner.entails(region.dimension(), kept, List.of(side))) {
        kept.add(side);
      }
    }
    for (int i = kept.size() - 2; i >= 0; i--) {
      LinearConstraint side = kept.remove(i);
      if (!pruner.entails(region.dimension(), kept, List.of(side))) {
        kept.add(side);
      }
    }
    return SlabSet.of(region.dimension(), kept);
  }

  /** A hole that misses the slabs goes, and one that only touches them is a strict inequality. */
  private static Region pruneHoles(Region region) {
    SlabSet slabs = new SlabSet(region.dimension());
    for (Slab slab : region.slabs) {
      slabs.add(slab);
    }
    Set<LinearForm> holes = new TreeSet<>(Slab::compare);
    for (LinearForm hole : region.holes) {
      Interval range = region.rangeInSlabs(hole);
      if (range.surrounds(Delta.ZERO)) {
        holes.add(hole.times(Slab.normalFactor(hole)));
      } else if (range.contains(Rational.ZERO)) {
        boolean positive = Rational.ZERO.equals(range.lower());
        slabs.add(hole, Interval.of(positive ? Relation.GREATER : Relation.LESS));
      }
    }
    return region.with(slabs.toArray(), List.copyOf(holes));
  }

  /** A strict inequality that only cuts off a corner is redundant if a hole does that too. */
  private static Region pruneCorners(Region region) {
    if (region.holes.isEmpty() || region.isBox()) {
      return region;
    }
    List<LinearConstraint> sides = Slab.inequalities(region.slabs);
    Region holesAlone = region.with(new Slab[0], region.holes);
    for (int i = sides.size() - 1; i >= 0; i--) {
      LinearConstraint side = sides.remove(i);
      boolean strict = !side.relation().holds(0);
      if (!strict || new Conjunction(holesAlone).and(sides).and(side.negation()).isSatisfiable()) {
        sides.add(side);
      }
    }
    return region.with(SlabSet.of(region.dimension(), sides), region.holes);
  }
}
