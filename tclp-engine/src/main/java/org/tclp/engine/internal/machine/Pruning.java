package org.tclp.engine.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.program.Construct;

/**
 * While a clause is compiled: what its cuts and conditions prune, and where an {@link Excuse} may
 * hold.
 */
final class Pruning {
  private final Term[] head;
  private final Term body;
  private final SlotUsage slots;
  private int nextBit = 1;

  /** How often each variable occurs in the clause. Is counted on demand. */
  private @Nullable Map<Var, Integer> inClause;

  Pruning(Term[] head, Term body, SlotUsage slots) {
    this.head = head;
    this.body = body;
    this.slots = slots;
  }

  /** For the cuts of the whole clause. */
  @Nullable Excuse ofClause() {
    if (!canCut(body)) {
      return null;
    }
    if (cutsLast(body)) {
      return excuse(body, Excuse.LaterClauses.MUST_PROVE_THE_SAME);
    }
    List<Term> goals = steps(body);
    int cut = goals.size() - 1;
    while (!canCut(goals.get(cut))) {
      cut--;
    }
    List<Term> before = goals.subList(0, cut);
    return cut > 0
            && Construct.of(goals.get(cut)) == Construct.CUT
            && before.stream().noneMatch(Pruning::canCut)
        ? excuse(Terms.conjunction(before), Excuse.LaterClauses.MUST_BE_NONE)
        : null;
  }

  /** For the condition of {@code (If -> Then ; Else)}. */
  @Nullable Excuse ofCondition(Struct conditional, Term otherwise) {
    if (nextBit == Excuse.NEVER || !callsPredicate(conditional.arg(0))) {
      return null;
    }
    if (fails(otherwise)) {
      return excuse(conditional.arg(0), Excuse.LaterClauses.SPARED);
    }
    return steps(conditional.arg(1)).isEmpty() && !canCut(otherwise)
        ? excuse(Struct.of(";", conditional, otherwise), Excuse.LaterClauses.SPARED)
        : null;
  }

  private @Nullable Excuse excuse(Term pruned, Excuse.LaterClauses later) {
    int bit = nextBit;
    nextBit *= 2;
    if (inClause == null) {
      inClause = occurrences(Struct.of(":-", Terms.list(List.of(head)), body));
    }
    List<Var> seenOutside = new ArrayList<>();
    for (Map.Entry<Var, Integer> inside : occurrences(pruned).entrySet()) {
      if (!inside.getValue().equals(inClause.get(inside.getKey()))) {
        seenOutside.add(inside.getKey());
      }
    }
    if (!callsPredicate(pruned) || !seenOutside.stream().allMatch(slots::hasValue)) {
      return null;
    }
    return new Excuse(bit, seenOutside.stream().mapToInt(slots::slotOf).toArray(), later);
  }

  private static boolean callsPredicate(Term whole) {
    Deque<Term> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Term goal = pending.pop();
      Construct construct = Construct.of(goal);
      if (construct == null) {
        return true;
      }
      pending.addAll(construct.goalsIn(goal));
    }
    return false;
  }

  private static Map<Var, Integer> occurrences(Term whole) {
    Map<Var, Integer> counts = new HashMap<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Term term = pending.pop().deref();
      if (term instanceof Var variable) {
        counts.merge(variable, 1, Integer::sum);
      } else if (term instanceof Struct struct && !struct.isConstant() && !Tracing.isGoal(struct)) {
        Collections.addAll(pending, struct.args());
      }
    }
    return counts;
  }

  /** The conjuncts that do something. */
  private static List<Term> steps(Term goal) {
    List<Term> steps = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(goal));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      Construct construct = Construct.of(next);
      if (construct == Construct.AND) {
        pending.push(((Struct) next).arg(1));
        pending.push(((Struct) next).arg(0));
      } else if (construct != Construct.TRUE && !Tracing.isGoal(next)) {
        steps.add(next);
      }
    }
    return steps;
  }

  static boolean fails(Term goal) {
    List<Term> steps = steps(goal);
    return !steps.isEmpty() && Construct.of(steps.get(0)) == Construct.FAIL;
  }

  /** Whether nothing is left to do after any of a goal's cuts. */
  private static boolean cutsLast(Term whole) {
    Deque<Term> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      List<Term> goals = steps(pending.pop());
      if (!goals.isEmpty()) {
        pending.addAll(branches(goals.remove(goals.size() - 1)));
      }
      if (goals.stream().anyMatch(Pruning::canCut)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a goal has a cut that reaches outside it. */
  static boolean canCut(Term goal) {
    Deque<Term> pending = new ArrayDeque<>(List.of(goal));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (Construct.of(next) == Construct.CUT) {
        return true;
      }
      pending.addAll(branches(next));
    }
    return false;
  }

  /** The parts of a goal that a cut passes through. */
  private static List<Term> branches(Term goal) {
    Construct construct = Construct.of(goal);
    if (construct == Construct.AND || construct == Construct.OR) {
      return List.of(((Struct) goal).args());
    }
    return construct == Construct.IF || construct == Construct.SOFT_IF
        ? List.of(((Struct) goal).arg(1))
        : List.of();
  }
}
