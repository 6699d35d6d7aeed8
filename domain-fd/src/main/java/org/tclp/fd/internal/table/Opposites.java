package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.model.Connective;
import org.tclp.fd.internal.number.IntSet;

/** The complement of a residue. In each piece one set or goal fails, and those before it hold. */
public final class Opposites {
  private static final long NODES = 100_000;

  private final Residue residue;
  private final Workbench workbench;
  private final List<@Nullable IntSet> ranges = new ArrayList<>();
  private final List<Struct> goals = new ArrayList<>();
  private final List<Residue> pieces = new ArrayList<>();

  private Opposites(Residue residue, Workbench workbench) {
    this.residue = residue;
    this.workbench = workbench;
  }

  public static List<Residue> of(Residue residue, Workbench workbench) {
    Opposites opposites = new Opposites(residue, workbench);
    opposites.breakSets();
    List<Struct> opaque = new ArrayList<>();
    for (Struct goal : residue.goals()) {
      if (!residue.hasHidden(goal) && (Goals.isReifiable(goal) || goal.is("tuples_in", 2))) {
        opposites.addPiece(Goals.tidy(Struct.of(Connective.NOT, goal)));
        opposites.goals.add(goal);
      } else {
        opaque.add(goal);
      }
    }
    opposites.breakAtEachPoint(opaque);
    return opposites.pieces;
  }

  private void breakSets() {
    for (int slot = 0; slot < residue.visible(); slot++) {
      ranges.add(residue.range(slot) == null ? null : IntSet.ALL);
    }
    for (int slot = 0; slot < residue.visible(); slot++) {
      IntSet range = residue.range(slot);
      if (range != null && !range.equals(IntSet.ALL)) {
        ranges.set(slot, range.complement());
        pieces.add(Residue.of(ranges, residue.visible(), List.of()));
        ranges.set(slot, range);
      }
    }
  }

  private void addPiece(Struct broken) {
    List<Struct> all = new ArrayList<>(goals);
    all.add(broken);
    Residue piece = Residue.of(ranges, residue.visible(), all);
    try (Workbench.Copy copy = workbench.load(piece, NODES)) {
      if (copy.isAlive && copy.decider.decide() != Decision.UNSATISFIABLE) {
        pieces.add(piece);
      }
    }
  }

  /** For goals that have no negation: those with hidden slots, and global constraints. */
  private void breakAtEachPoint(List<Struct> opaque) {
    List<Integer> slots =
        Residue.slotsOf(Terms.list(opaque)).stream()
            .filter(slot -> slot < residue.visible())
            .toList();
    if (slots.isEmpty()) {
      return;
    }
    List<Term> failures = new ArrayList<>();
    try (Workbench.Copy copy = workbench.load(Residue.of(ranges, residue.visible(), goals), NODES);
        Search points = copy.points(slots)) {
      if (points == null) {
        throw refusal("has unbounded variables");
      }
      while (points.next()) {
        Decision decision =
            copy.decider.spend()
                ? copy.decideWith(residue, Slot.first(residue.visible()))
                : Decision.UNKNOWN;
        if (decision == Decision.UNKNOWN) {
          throw refusal("has too many values to try");
        }
        if (decision == Decision.UNSATISFIABLE) {
          failures.add(Terms.list(slots.stream().map(slot -> copy.values[slot].deref()).toList()));
        }
      }
    }
    if (!failures.isEmpty()) {
      Term tuple = Terms.list(slots.stream().map(Slot::of).toList());
      addPiece(Struct.of("tuples_in", Terms.list(List.of(tuple)), Terms.list(failures)));
    }
  }

  private static OutsideDomainException refusal(String fault) {
    return new OutsideDomainException(
        "a global constraint or a hidden variable has no opposite, and the answer " + fault);
  }
}
