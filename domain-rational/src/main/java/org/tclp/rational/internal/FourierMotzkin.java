package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** Eliminates variables from slabs, the one that adds the fewest inequalities first. */
final class FourierMotzkin {
  /** Up to this many slabs, carrying the redundant ones along is cheaper than finding them. */
  private static final int FEW_SLABS = 24;

  private FourierMotzkin() {}

  /**
   * Eliminates the variables from {@code firstHidden} on, except those in holes.
   *
   * @param region its slabs are normal
   * @param atAnyCost otherwise a variable stays if the inequalities would become more
   */
  static Region eliminate(Region region, int firstHidden, boolean atAnyCost) {
    boolean[] inHole = new boolean[region.dimension()];
    for (LinearForm hole : region.holes) {
      mark(hole, inHole);
    }
    Slab[] slabs = region.slabs;
    boolean pruned = false;
    while (true) {
      region.services.checkCancelled();
      Choice choice = cheapest(slabs, firstHidden, inHole);
      if (choice == null || (choice.growth > 0 && !atAnyCost)) {
        return slabs == region.slabs ? region : region.with(slabs, region.holes);
      }
      if (!pruned && choice.growth > 0 && slabs.length + choice.growth > FEW_SLABS) {
        slabs = Redundancy.remove(region.with(slabs, List.of())).slabs;
        pruned = true;
      } else {
        slabs = eliminate(slabs, choice.variable, region);
        pruned = false;
      }
    }
  }

  /** Notes the variables of a form. */
  static void mark(LinearForm form, boolean[] variables) {
    for (int i = 0; i < form.size(); i++) {
      variables[form.variableAt(i)] = true;
    }
  }

  private record Choice(int variable, long growth) {}

  private static @Nullable Choice cheapest(Slab[] slabs, int firstHidden, boolean[] inHole) {
    int[] lowers = new int[inHole.length];
    int[] uppers = new int[inHole.length];
    for (Slab slab : slabs) {
      LinearForm direction = slab.direction();
      for (int i = direction.size() - 1; i >= 0 && direction.variableAt(i) >= firstHidden; i--) {
        boolean positive = direction.coefficientAt(i).signum() > 0;
        if (slab.interval().lower() != null) {
          (positive ? lowers : uppers)[direction.variableAt(i)]++;
        }
        if (slab.interval().upper() != null) {
          (positive ? uppers : lowers)[direction.variableAt(i)]++;
        }
      }
    }
    Choice best = null;
    for (int variable = firstHidden; variable < inHole.length; variable++) {
      int sides = lowers[variable] + uppers[variable];
      long growth = (long) lowers[variable] * uppers[variable] - sides;
      if (sides > 0 && !inHole[variable] && (best == null || growth < best.growth)) {
        best = new Choice(variable, growth);
      }
    }
    return best;
  }

  /** From {@code x + f in A} and {@code x + g in B} follows {@code f - g in A - B}. */
  private static Slab[] eliminate(Slab[] slabs, int variable, Region region) {
    SlabSet result = new SlabSet(region.dimension());
    List<Slab> offsets = new ArrayList<>();
    for (Slab slab : slabs) {
      Rational coefficient = slab.direction().coefficientOf(variable);
      if (coefficient.isZero()) {
        result.add(slab);
        continue;
      }
      region.services.checkCancelled();
      Rational scale = coefficient.reciprocal();
      LinearForm offset = slab.direction().without(variable).times(scale);
      Interval interval = slab.interval().times(scale);
      Interval negated = interval.times(Rational.MINUS_ONE);
      for (Slab earlier : offsets) {
        Interval difference = earlier.interval().plus(negated);
        if (!difference.isAll()) {
          result.add(earlier.direction().minus(offset), difference);
        }
      }
      offsets.add(new Slab(offset, interval));
    }
    return result.toArray();
  }
}
