package org.tclp.engine.internal.program;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Finds the least pure goal that a predicate can reach. */
public final class PurityAnalysis {
  /** The purity of a predicate, and the first goal that it reaches which is impure, or no purer. */
  public record Verdict(Purity purity, Indicator cause) {}

  private final Database database;
  private final Set<Predicate> seen = new HashSet<>();
  private final Deque<Predicate> pending = new ArrayDeque<>();
  private Verdict verdict;

  private PurityAnalysis(Database database, Predicate start) {
    this.database = database;
    verdict = new Verdict(Purity.PURE, start.indicator());
    seen.add(start);
    pending.add(start);
  }

  public static Verdict of(Predicate start, Database database) {
    PurityAnalysis analysis = new PurityAnalysis(database, start);
    while (!analysis.pending.isEmpty() && analysis.verdict.purity() != Purity.EFFECTFUL) {
      analysis.visit(analysis.pending.remove());
    }
    return analysis.verdict;
  }

  private void visit(Predicate predicate) {
    if (predicate.builtin() != null) {
      note(predicate.purity(), predicate.indicator());
    }
    if (predicate.tabling() != null) {
      note(predicate.tabling().purity(), predicate.indicator());
    }
    Deque<Term> goals = new ArrayDeque<>();
    for (Clause rule : predicate.rules()) {
      goals.push(rule.body());
    }
    while (!goals.isEmpty()) {
      Term goal = goals.pop();
      if (!(goal instanceof Struct || goal instanceof Atom)) {
        note(Purity.EFFECTFUL, Indicator.of("call", 1));
        continue;
      }
      Indicator indicator = Indicator.of(goal);
      Construct construct = Construct.of(indicator);
      if (construct == Construct.AND || construct == Construct.OR) {
        Collections.addAll(goals, ((Struct) goal).args());
      } else if (construct != null) {
        note(construct.purity(), indicator);
        goals.addAll(construct.goalsIn(goal));
      } else if (goal instanceof Struct call
          && call.arity() > 0
          && call.name().name().equals("call")) {
        goals.push(Closures.complete(call.arg(0), List.of(call.args()).subList(1, call.arity())));
      } else {
        Predicate callee = database.resolve(database.predicate(indicator, predicate.isSystem()));
        List<Term> called =
            callee != null && callee.isSystem() ? Closures.calledBy(goal, database) : List.of();
        if (!called.isEmpty()) {
          note(CallGraph.TNOT.equals(indicator) ? Purity.MODED : Purity.IMPURE, indicator);
          called.forEach(goals::push);
        } else if (callee != null && seen.add(callee)) {
          pending.add(callee);
        }
      }
    }
  }

  private void note(Purity purity, Indicator goal) {
    if (purity.compareTo(verdict.purity()) > 0) {
      verdict = new Verdict(purity, verdict.purity().isImpure() ? verdict.cause() : goal);
    }
  }
}
