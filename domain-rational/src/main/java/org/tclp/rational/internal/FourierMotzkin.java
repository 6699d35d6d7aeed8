package org.tclp.rational.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** Eliminates variables from slabs, the one that adds the fewest inequalities first. */
final class FourierMotzkin {
  /** Up to this many slabs, carrying the redundant ones along is cheaper than finding them. */
  private static final int FEW_SLABS = 24;

  /** The growth of a variable that is absent, or may not be eliminated. */
  private static final long STAYS = Long.MAX_VALUE;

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
    int fewest = slabs.length;
    while (true) {
      region.services.checkCancelled();
      long[] growths = growths(slabs, firstHidden, inHole);
      int cheapest = 0;
      for (int variable = 1; variable < growths.length; variable++) {
        cheapest = growths[variable] < growths[cheapest] ? variable : cheapest;
      }
      long growth = growths.length == 0 ? STAYS : growths[cheapest];
      if (growth == STAYS || (growth > 0 && !atAnyCost)) {
        return slabs == region.slabs ? region : region.with(slabs, region.holes);
      }
      fewest = Math.min(fewest, slabs.length);
      // A long chain only shrinks, and pruning it in each round would be most of the work.
      boolean swells = slabs.length + growth > Math.max(FEW_SLABS, fewest + fewest / 16);
      if (!pruned && growth > 0 && swells) {
        slabs = Redundancy.remove(region.with(slabs, List.of())).slabs;
        fewest = slabs.length;
        pruned = true;
      } else {
        slabs = eliminate(slabs, chosen(slabs, growths, cheapest), region);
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

  /** How many more inequalities there would be without each variable. */
  private static long[] growths(Slab[] slabs, int firstHidden, boolean[] inHole) {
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
    long[] growths = new long[inHole.length];
    for (int variable = 0; variable < growths.length; variable++) {
      int sides = lowers[variable] + uppers[variable];
      growths[variable] =
          sides == 0 || inHole[variable]
              ? STAYS
              : (long) lowers[variable] * uppers[variable] - sides;
    }
    return growths;
  }

  /**
   * The variables to eliminate in one round, no two in the same slab: the cheapest, and others that
   * cost nothing. So a long chain takes few rounds.
   */
  private static boolean[] chosen(Slab[] slabs, long[] growths, int cheapest) {
    boolean[] chosen = new boolean[growths.length];
    for (int variable = 0; variable < chosen.length; variable++) {
      chosen[variable] = variable == cheapest || growths[variable] <= 0;
    }
    for (Slab slab : slabs) {
      LinearForm direction = slab.direction();
      int winner = slab.mentions(cheapest) ? cheapest : firstOf(direction, chosen);
      for (int i = 0; i < direction.size(); i++) {
        chosen[direction.variableAt(i)] &= direction.variableAt(i) == winner;
      }
    }
    return chosen;
  }

  /** The first variable of the form that is in the set, or -1. */
  private static int firstOf(LinearForm form, boolean[] variables) {
    for (int i = 0; i < form.size(); i++) {
      if (variables[form.variableAt(i)]) {
        return form.variableAt(i);
      }
    }
    return -1;
  }

  /** From {@code x + f in A} and {@code x + g in B} follows {@code f - g in A - B}. */
  private static Slab[] eliminate(Slab[] slabs, boolean[] variables, Region region) {
    SlabSet result = new SlabSet(region.dimension());
    Map<Integer, Chain<Slab>> offsets = new HashMap<>();
    for (Slab slab : slabs) {
      int variable = firstOf(slab.direction(), variables);
      if (variable < 0) {
        result.add(slab);
        continue;
      }
      region.services.checkCancelled();
      Rational scale = slab.direction().coefficientOf(variable).reciprocal();
      LinearForm offset = slab.direction().without(variable).times(scale);
      Interval interval = slab.interval().times(scale);
      Interval negated = interval.times(Rational.MINUS_ONE);
      Chain<Slab> earlier = offsets.get(variable);
      for (Chain<Slab> rest = earlier; rest != null; rest = rest.tail()) {
        Interval difference = rest.head().interval().plus(negated);
        if (!difference.isAll()) {
          result.add(rest.head().direction().minus(offset), difference);
        }
      }
      offsets.put(variable, Chain.push(new Slab(offset, interval), earlier));
    }
    return result.toArray();
  }
}
