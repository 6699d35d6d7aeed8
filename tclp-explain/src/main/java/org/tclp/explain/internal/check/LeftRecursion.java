package org.tclp.explain.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.Program;

/**
 * Finds the clauses that can reach themselves with no table, and before any goal makes progress.
 */
public final class LeftRecursion {
  private final Program program;
  private final Goals goals;

  public LeftRecursion(Program program, Goals goals) {
    this.program = program;
    this.goals = goals;
  }

  public List<Program.Sentence> clauses() {
    Map<Indicator, List<Program.Sentence>> rules = new LinkedHashMap<>();
    for (Program.Sentence clause : program.clauses()) {
      Indicator predicate = Indicator.of(clause.head());
      if (clause.body() != Atom.TRUE && !program.isTabled(predicate)) {
        rules.computeIfAbsent(predicate, unused -> new ArrayList<>()).add(clause);
      }
    }
    Map<Program.Sentence, List<Program.Sentence>> edges = new LinkedHashMap<>();
    for (Program.Sentence clause : rules.values().stream().flatMap(List::stream).toList()) {
      List<Program.Sentence> reached = new ArrayList<>();
      for (Term goal : leftmost(clause.body())) {
        if (!descends(clause.head(), goal)) {
          rules.getOrDefault(Indicator.of(goal), List.of()).stream()
              .filter(callee -> !clashes(goal, callee.head()))
              .forEach(reached::add);
        }
      }
      edges.put(clause, reached);
    }
    return Cycles.nodesOn(edges);
  }

  /** The program's goals that a body can start with. */
  private List<Term> leftmost(Term body) {
    List<Term> found = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      Term first = first(Terms.conjuncts(pending.pop()));
      if (first instanceof Struct either && (either.is(";", 2) || either.is("|", 2))) {
        pending.push(either.arg(0));
        if (!(either.arg(0) instanceof Struct conditional && conditional.is("->", 2))) {
          pending.push(either.arg(1));
        }
      } else if (first instanceof Struct conditional && conditional.is("->", 2)) {
        pending.push(conditional.arg(0));
      } else if (goals.kind(first) == Program.Kind.DEFINED) {
        found.add(first);
      }
    }
    return found;
  }

  /**
   * Constraints may count a recursion down, so they end the search. But not where the data is read
   * only after the recursive call, as in the left-recursive {@code dist/3} of the paper.
   */
  private Term first(List<Term> conjuncts) {
    List<Term> calls =
        conjuncts.stream().filter(goal -> goals.kind(goal) != Program.Kind.CONSTRAINT).toList();
    boolean readsDataLater =
        calls.size() > 1
            && calls.stream().limit(2).allMatch(goal -> goals.kind(goal) == Program.Kind.DEFINED)
            && !Indicator.of(calls.get(0)).equals(Indicator.of(calls.get(1)));
    return readsDataLater ? calls.get(0) : conjuncts.get(0);
  }

  /** Whether the goal is given a proper part of an argument of the head. */
  static boolean descends(Term head, Term goal) {
    List<Term> passed = Terms.variables(goal);
    for (Term argument : Goals.arguments(head)) {
      if (argument instanceof Struct
          && !Goals.arguments(goal).contains(argument)
          && !Collections.disjoint(Terms.variables(argument), passed)) {
        return true;
      }
    }
    return false;
  }

  private static boolean clashes(Term goal, Term head) {
    List<Term> given = Goals.arguments(goal);
    List<Term> wanted = Goals.arguments(head);
    for (int i = 0; i < given.size(); i++) {
      Term left = given.get(i);
      Term right = wanted.get(i);
      boolean same =
          (left instanceof Struct a && right instanceof Struct b)
              ? a.is(b.name(), b.arity())
              : left.equals(right);
      if (!same && !(left instanceof Var) && !(right instanceof Var)) {
        return true;
      }
    }
    return false;
  }
}
