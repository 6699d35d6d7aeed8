package org.tclp.engine.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Which of the user's predicates call which. */
public final class CallGraph {
  /** The most arguments that {@code call/N} adds to a closure. */
  private static final int MOST_ADDED = 7;

  static final Indicator TNOT = Indicator.of("tnot", 1);
  public static final Set<Indicator> NEGATIONS =
      Set.of(TNOT, Indicator.of("not_exists", 1), Indicator.of("sk_not", 1));

  private final Database database;
  private final boolean throughData;

  /**
   * With {@code throughData}, any term in a body counts as a goal or closure that may be called.
   */
  private CallGraph(Database database, boolean throughData) {
    this.database = database;
    this.throughData = throughData;
  }

  /** Whether a predicate aggregates, or may be in a loop with one that does. */
  public static boolean loopsWithAggregate(Predicate start, Database database) {
    CallGraph graph = new CallGraph(database, true);
    for (Predicate tabled : database.tabledPredicates()) {
      if (Objects.requireNonNull(tabled.tabling()).aggregates()
          && graph.reaches(tabled, start)
          && graph.reaches(start, tabled)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a predicate is, or may give answers to, a table whose result depends on their order.
   */
  public static boolean meetsOrderedTable(Predicate start, Database database) {
    CallGraph graph = new CallGraph(database, true);
    for (Predicate tabled : database.tabledPredicates()) {
      if (Objects.requireNonNull(tabled.tabling()).dependsOnOrder()
          && graph.reaches(tabled, start)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a predicate may be in a loop through {@code tnot/1}. */
  public static boolean loopsThroughNegation(Predicate start, Database database) {
    CallGraph graph = new CallGraph(database, true);
    return start.isSystem()
        || graph.reachesAny(List.of(start), reached -> graph.negates(reached, start));
  }

  /** Some of those predicates, such that every loop among them passes through one. */
  public static Set<Predicate> loopBreakers(Collection<Predicate> among, Database database) {
    CallGraph graph = new CallGraph(database, false);
    Set<Predicate> unseen = new HashSet<>(among);
    Set<Predicate> breakers = new LinkedHashSet<>();
    Set<Predicate> onPath = new HashSet<>();
    Deque<Predicate> path = new ArrayDeque<>();
    Deque<Iterator<Predicate>> untried = new ArrayDeque<>(List.of(among.iterator()));
    while (!untried.isEmpty()) {
      if (!untried.element().hasNext()) {
        untried.pop();
        onPath.remove(path.poll());
        continue;
      }
      Predicate next = untried.element().next();
      if (onPath.contains(next)) {
        breakers.add(next);
      } else if (unseen.remove(next)) {
        onPath.add(next);
        path.push(next);
        untried.push(graph.callees(graph.goalsOf(next)).iterator());
      }
    }
    return breakers;
  }

  /** Whether a predicate negates a goal that may reach another. */
  private boolean negates(Predicate caller, Predicate negated) {
    for (Term goal : goalsOf(caller)) {
      if (goal instanceof Struct negation
          && NEGATIONS.contains(Indicator.of(negation))
          && (negation.arg(0) instanceof Slot
              || reachesAny(callees(goalsIn(List.of(negation))), negated::equals))) {
        return true;
      }
    }
    return false;
  }

  private boolean reaches(Predicate from, Predicate to) {
    return reachesAny(List.of(from), to::equals);
  }

  private boolean reachesAny(
      Collection<Predicate> starts, java.util.function.Predicate<Predicate> wanted) {
    Set<Predicate> seen = new HashSet<>(starts);
    Deque<Predicate> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      Predicate next = pending.remove();
      if (wanted.test(next)) {
        return true;
      }
      for (Predicate callee : callees(goalsOf(next))) {
        if (seen.add(callee)) {
          pending.add(callee);
        }
      }
    }
    return false;
  }

  private List<Term> goalsOf(Predicate caller) {
    List<Term> bodies = new ArrayList<>();
    for (Clause rule : caller.rules()) {
      bodies.add(rule.body());
    }
    return goalsIn(bodies);
  }

  private List<Term> goalsIn(List<Term> bodies) {
    List<Term> goals = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(bodies);
    while (!pending.isEmpty()) {
      Term goal = pending.pop();
      if (goal instanceof Struct struct && (throughData || isControl(struct))) {
        Collections.addAll(pending, struct.args());
      }
      if (goal instanceof Struct || goal instanceof Atom) {
        goals.add(goal);
      }
    }
    return goals;
  }

  private Set<Predicate> callees(List<Term> goals) {
    Set<Predicate> callees = new LinkedHashSet<>();
    for (Term goal : goals) {
      Indicator written = Indicator.of(goal);
      for (int added = 0; added <= (throughData ? MOST_ADDED : 0); added++) {
        Predicate callee = database.meaning(new Indicator(written.name(), written.arity() + added));
        if (callee != null) {
          callees.add(callee);
        }
      }
    }
    return callees;
  }

  private static boolean isControl(Struct goal) {
    Construct construct = Construct.of(goal);
    return construct != null
        && construct != Construct.UNIFY
        && construct != Construct.NOT_UNIFY
        && construct.purity() != Purity.MODED;
  }
}
