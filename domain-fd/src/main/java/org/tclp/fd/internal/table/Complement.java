package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Struct;
import org.tclp.fd.internal.number.IntSet;

/**
 * What a residue lacks breaks its first set or goal, or keeps that and breaks the second, and so
 * on.
 */
public final class Complement {
  private Complement() {}

  /** Residues without a common solution, as {@link Solver#complement} gives them. */
  public static List<Residue> of(Residue given, Workbench workbench) {
    Residue residue = Tabulation.forNegation(given, workbench);
    if (residue.hasHidden() || !residue.goals().stream().allMatch(Goals::hasNegation)) {
      throw new OutsideDomainException(
          "a hidden variable or a global constraint can be negated only on bounded integers");
    }
    Residue kept = residue.withGoals(List.of());
    for (int slot = 0; slot < kept.visible(); slot++) {
      kept = kept.range(slot) == null ? kept : kept.withRange(slot, IntSet.ALL);
    }
    List<Residue> pieces = new ArrayList<>();
    for (int slot = 0; slot < residue.visible(); slot++) {
      IntSet range = residue.range(slot);
      if (range != null && !range.equals(IntSet.ALL)) {
        pieces.add(kept.withRange(slot, range.complement()));
        kept = kept.withRange(slot, range);
      }
    }
    for (int broken = 0; broken < residue.goals().size(); broken++) {
      List<Struct> goals = new ArrayList<>(residue.goals().subList(0, broken));
      goals.add(Goals.negation(residue.goals().get(broken)));
      Residue piece = kept.withGoals(goals);
      if (workbench.decideBriefly(piece) != Store.Decision.UNSATISFIABLE) {
        pieces.add(piece);
      }
    }
    return pieces;
  }
}
