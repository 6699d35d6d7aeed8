package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/** The join and the widening of stored constraints. */
final class Widening {
  private Widening() {}

  /** The disjunction, on the slots that both constrain. */
  static Constraint join(Constraint first, Constraint second, Oracle oracle) {
    Map<Integer, Sum> common = new HashMap<>();
    for (int slot : first.slots()) {
      if (second.slots().contains(slot)) {
        common.put(slot, Sum.variable(slot));
      }
    }
    Part either = new Part(first.body().or(second.body()), first.witnessesWith(second));
    return new Projector(oracle).describe(either, common, Projector::exactly);
  }

  /**
   * The conjunction of those candidates that the newer constraint implies: the comparisons of the
   * older one, the thresholds of each slot, and the order of each two slots. No step adds a
   * candidate, so a chain of widenings stops growing.
   */
  static Constraint widen(
      Constraint older, Constraint newer, List<Rational> thresholds, Oracle oracle) {
    Numbers numbers = oracle.numbers();
    SortedSet<Integer> slots = newer.slots();
    Set<Formula> candidates = Simplifier.candidates(older.body());
    candidates.removeIf(candidate -> !slots.containsAll(candidate.variables()));
    for (int slot : slots) {
      List<Sum> limits = new ArrayList<>();
      thresholds.forEach(threshold -> limits.add(Sum.of(threshold)));
      slots.headSet(slot).forEach(other -> limits.add(Sum.variable(other)));
      for (Sum limit : limits) {
        candidates.add(numbers.compare(Sum.variable(slot), Relation.AT_LEAST, limit));
        candidates.add(numbers.compare(Sum.variable(slot), Relation.AT_MOST, limit));
      }
    }
    candidates.removeIf(
        candidate ->
            !newer.witnesses().stream().allMatch(candidate::holdsAt)
                || !oracle.plainlyImplies(newer.body(), candidate));
    return new Constraint(slots, Junction.all(candidates), newer.witnesses());
  }
}
