package org.tclp.engine.internal.machine;

import java.util.stream.Stream;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/**
 * The start of what a cut or a condition prunes. If every variable that is seen outside has a
 * constant value here, all the proofs inside lead to the same state, and so it does not matter
 * which comes first. A tabled call inside may then be suspended.
 */
final class Excuse extends Goal {
  /** Stands for the guards that nothing excuses. */
  static final int NEVER = 1 << 15;

  /** Whether the later clauses are pruned too, and whether that may be harmless. */
  enum LaterClauses {
    SPARED,
    MUST_BE_NONE,
    MUST_PROVE_THE_SAME
  }

  final int bit;
  private final int[] seenOutside;
  private final LaterClauses later;

  Excuse(int bit, int[] seenOutside, LaterClauses later) {
    this.bit = bit;
    this.seenOutside = seenOutside;
    this.later = later;
  }

  @Override
  protected Goal run(Machine machine) {
    Tree.Owner owner = machine.tree.owner();
    if (owner != null && owner.takesAnyProof()) {
      machine.frame.excuse(bit, isHarmless(machine));
    }
    return next;
  }

  private boolean isHarmless(Machine machine) {
    for (int slot : seenOutside) {
      if (!isConstant(machine.frame.values[slot].deref())) {
        return false;
      }
    }
    if (later == LaterClauses.SPARED || machine.choice == machine.frame.cut) {
      return true;
    }
    // The arguments are as they were called, so what the head has bound is still a variable there.
    return later == LaterClauses.MUST_PROVE_THE_SAME
        && machine.choice instanceof MoreClauses more
        && Stream.of(more.arguments).allMatch(Excuse::isConstant);
  }

  private static boolean isConstant(Term term) {
    return term instanceof Struct struct ? struct.isConstant() : !(term instanceof Var);
  }
}
