package org.tclp.engine.internal.load;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Construct;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.TableDeclarations;

/** XSB's {@code auto_table}: tables the predicates that can call themselves. */
final class Recursion {
  private Recursion() {}

  static void tableAll(Set<Predicate> predicates, Database database) {
    Map<Predicate, Set<Predicate>> callees = new HashMap<>();
    for (Predicate predicate : predicates) {
      callees.put(predicate, callees(predicate, database));
    }
    for (Predicate predicate : predicates) {
      if (predicate.tabling() == null && reachesItself(predicate, callees)) {
        TableDeclarations.declare(predicate.indicator().toTerm(), database);
      }
    }
  }

  private static Set<Predicate> callees(Predicate predicate, Database database) {
    Set<Predicate> callees = new HashSet<>();
    Deque<Term> goals = new ArrayDeque<>();
    predicate.clauses().forEach(clause -> goals.push(clause.body()));
    while (!goals.isEmpty()) {
      Term goal = Rule.unqualified(goals.pop());
      Construct construct = Construct.of(goal);
      if (construct == Construct.AND
          || construct == Construct.OR
          || construct == Construct.IF
          || construct == Construct.SOFT_IF) {
        Collections.addAll(goals, ((Struct) goal).args());
      } else if (construct == null && (goal instanceof Struct || goal instanceof Atom)) {
        callees.add(database.predicate(Indicator.of(goal), false));
      }
    }
    return callees;
  }

  private static boolean reachesItself(Predicate start, Map<Predicate, Set<Predicate>> callees) {
    Set<Predicate> reached = new HashSet<>();
    Deque<Predicate> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty() && !reached.contains(start)) {
      for (Predicate callee : callees.getOrDefault(pending.pop(), Set.of())) {
        if (reached.add(callee)) {
          pending.push(callee);
        }
      }
    }
    return reached.contains(start);
  }
}
