package org.tclp.gaporder.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Writes a zone as goals over its slots. */
final class ZonePrinter {
  private ZonePrinter() {}

  static List<Term> print(Zone zone) {
    List<Term> goals = new ArrayList<>();
    BitSet mentioned = new BitSet();
    for (Edge edge : zone.edges()) {
      goals.add(edge.relatesVariables() ? relation(zone, edge) : bound(zone, edge));
      mentioned.set(edge.from());
      mentioned.set(edge.to());
    }
    for (int node = 1; node < zone.size(); node++) {
      if (!mentioned.get(node)) {
        goals.add(LinearConstraint.isNumber(zone.slotOf(node)));
      }
    }
    return goals;
  }

  private static Term bound(Zone zone, Edge edge) {
    if (edge.from() == Differences.ZERO) {
      return Relation.AT_LEAST.between(Slot.of(zone.slotOf(edge.to())), edge.bound().negate());
    }
    Relation relation = edge.exact() ? Relation.EQUAL : Relation.AT_MOST;
    return relation.between(Slot.of(zone.slotOf(edge.from())), edge.bound());
  }

  private static Term relation(Zone zone, Edge edge) {
    Slot from = Slot.of(zone.slotOf(edge.from()));
    Slot to = Slot.of(zone.slotOf(edge.to()));
    Rational bound = edge.bound();
    if (edge.exact()) {
      return bound.signum() > 0
          ? Relation.EQUAL.between(from, plus(to, bound))
          : Relation.EQUAL.between(to, plus(from, bound.negate()));
    }
    return bound.signum() < 0
        ? Relation.LESS.between(plus(from, Rational.MINUS_ONE.subtract(bound)), to)
        : Relation.AT_MOST.between(from, plus(to, bound));
  }

  private static Term plus(Slot slot, Rational offset) {
    return offset.isZero() ? slot : Struct.of("+", slot, offset);
  }
}
