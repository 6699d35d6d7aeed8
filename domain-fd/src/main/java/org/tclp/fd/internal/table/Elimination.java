package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.fd.internal.linear.IntegerSystem;
import org.tclp.fd.internal.linear.Omega;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** Removes, exactly and without a search, the hidden slots that only linear goals have. */
final class Elimination {
  /** Up to this many values missing from a set are written as disequations. */
  private static final int MOST_HOLES = 8;

  /** Up to this many linear goals are tested for one that the others imply. */
  private static final int MOST_COMPARED = 16;

  private final Residue residue;
  private final Cancellation cancellation;
  private final IntegerSystem system;
  private final List<@Nullable IntSet> ranges;
  private final List<Struct> others = new ArrayList<>();

  /** The slots that stay. */
  private final BitSet pinned = new BitSet();

  private Elimination(Residue residue, Cancellation cancellation) {
    this.residue = residue;
    this.cancellation = cancellation;
    system = new IntegerSystem(cancellation);
    ranges = new ArrayList<>(residue.ranges());
    pinned.set(0, residue.visible());
  }

  /** An equivalent residue with tidy goals, or null if it turns out to have no solution. */
  static @Nullable Residue apply(Residue residue, Cancellation cancellation) {
    Elimination elimination = new Elimination(residue, cancellation);
    elimination.readGoals();
    elimination.readRanges();
    elimination.system.eliminate(slot -> !elimination.pinned.get(slot));
    return elimination.system.isContradictory() ? null : elimination.write();
  }

  private void readGoals() {
    for (Struct written : residue.goals()) {
      Struct goal = Goals.tidy(written);
      LinearConstraint linear = Goals.linear(goal);
      IntegerSystem.Congruence congruence =
          linear == null && residue.hasHidden(goal) ? Goals.congruence(goal) : null;
      if (linear != null) {
        system.add(linear.form(), linear.relation());
      } else if (congruence != null) {
        system.add(
            congruence.form().plus(congruence.modulus(), LinearForm.variable(ranges.size())),
            Relation.EQUAL);
        ranges.add(IntSet.ALL);
      } else {
        others.add(goal);
        Residue.slotsOf(goal).forEach(pinned::set);
      }
    }
  }

  /** The set of a slot that may go becomes constraints, as elimination may change what it means. */
  private void readRanges() {
    for (int slot = pinned.nextClearBit(0);
        slot < ranges.size();
        slot = pinned.nextClearBit(slot + 1)) {
      IntSet range = Objects.requireNonNull(ranges.get(slot));
      IntSet holes = range.complement().between(range.low(), range.high());
      if (holes.size() > MOST_HOLES) {
        pinned.set(slot);
        continue;
      }
      LinearForm variable = LinearForm.variable(slot);
      system.addHull(variable, range);
      for (Int hole : holes.members()) {
        system.add(variable.withConstant(hole.negate().toRational()), Relation.NOT_EQUAL);
      }
      ranges.set(slot, IntSet.ALL);
    }
  }

  private @Nullable Residue write() {
    List<LinearConstraint> rows = new ArrayList<>();
    for (LinearConstraint row : system.constraints()) {
      if (row.form().size() > 1) {
        rows.add(row);
        continue;
      }
      int slot = row.form().variableAt(0);
      IntSet range = Objects.requireNonNull(ranges.get(slot)).intersect(Omega.solutions(row));
      if (range.isEmpty()) {
        return null;
      }
      ranges.set(slot, range);
    }
    for (int i = rows.size() <= MOST_COMPARED ? rows.size() - 1 : -1; i >= 0; i--) {
      LinearConstraint row = rows.remove(i);
      if (!implies(rows, row)) {
        rows.add(i, row);
      }
    }
    List<Struct> goals = new ArrayList<>();
    rows.forEach(row -> goals.add(strictIfShorter(row).toTerm()));
    system.congruences().stream().map(Goals::write).filter(Objects::nonNull).forEach(goals::add);
    goals.addAll(others);
    return Residue.of(ranges, residue.visible(), goals);
  }

  private boolean implies(List<LinearConstraint> rows, LinearConstraint row) {
    IntegerSystem premises = new IntegerSystem(cancellation);
    rows.forEach(premise -> premises.add(premise.form(), premise.relation()));
    for (int slot = 0; slot < ranges.size(); slot++) {
      IntSet range = ranges.get(slot);
      if (range != null) {
        premises.addHull(LinearForm.variable(slot), range);
      }
    }
    return Omega.with(premises, row.form(), row.relation().negation()) == Decision.UNSATISFIABLE;
  }

  /** X + 1 #=< Y is X #< Y. */
  private static LinearConstraint strictIfShorter(LinearConstraint row) {
    return row.relation() == Relation.AT_MOST && row.form().constant().equals(Rational.ONE)
        ? new LinearConstraint(row.form().withConstant(Rational.ZERO), Relation.LESS)
        : row;
  }
}
