package org.tclp.engine.internal.bottomup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.api.Cancellation;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;

/**
 * The rules that a query needs. A predicate is <em>unfolded</em> into its callers if it is of the
 * library, or is an untabled helper that reaches no recursion and no table: that leaves the
 * fixpoint as it is, and lets it see bound arguments. All others are <em>stored</em> as relations.
 */
final class Program {
  private final Database database;
  private final Map<Predicate, List<Rule>> rules = new LinkedHashMap<>();
  private final Map<Predicate, List<Clause>> facts = new HashMap<>();
  private final Set<Predicate> stored = new LinkedHashSet<>();
  private final Rule query;
  private final Map<Class<? extends Step>, Boolean> kinds = new HashMap<>();

  Program(Clause goal, Database database, Cancellation cancellation) {
    this.database = database;
    query = rule(database.predicate(Indicator.of("?-", goal.head().length), true), goal, List.of());
    Map<Predicate, List<Predicate>> callers = new HashMap<>();
    Deque<Rule> unread = new ArrayDeque<>(List.of(query));
    while (!unread.isEmpty()) {
      cancellation.check();
      Rule rule = unread.remove();
      List<Step.Call> calls = new ArrayList<>(rule.calls());
      calls.addAll(rule.negatedCalls());
      for (Step.Call call : calls) {
        if (!rules.containsKey(call.predicate)) {
          unread.addAll(read(call.predicate));
        }
        callers.computeIfAbsent(call.predicate, unused -> new ArrayList<>()).add(rule.predicate());
      }
    }
    chooseStored(callers);
  }

  private List<Rule> read(Predicate predicate) {
    List<Clause> clauses = predicate.clauses();
    boolean onlyFacts = !predicate.isSystem();
    for (Clause clause : clauses) {
      onlyFacts &= clause.body() == Atom.TRUE;
    }
    List<Rule> read = new ArrayList<>();
    if (onlyFacts) {
      facts.put(predicate, clauses);
    } else {
      clauses.forEach(clause -> read.add(rule(predicate, clause, List.of(clause.head()))));
    }
    rules.put(predicate, read);
    return read;
  }

  private Rule rule(Predicate predicate, Clause clause, List<Term> given) {
    boolean ofLibrary = predicate.isSystem() && predicate.isDefined();
    try {
      List<Step> body = new Translation(database, ofLibrary).steps(clause.body(), given);
      return new Rule(predicate, clause, body, Rule.NAIVE);
    } catch (ProgramException e) {
      throw e.at(clause.place());
    }
  }

  /** Peels off, from the leaves of the call graph, the predicates that need no iteration. */
  private void chooseStored(Map<Predicate, List<Predicate>> callers) {
    Map<Predicate, Integer> openCalls = new HashMap<>();
    callers.values().forEach(all -> all.forEach(one -> openCalls.merge(one, 1, Integer::sum)));
    Deque<Predicate> settled = new ArrayDeque<>();
    for (Predicate predicate : rules.keySet()) {
      stored.add(predicate);
      if ((predicate.isSystem() && predicate.tabling() == null)
          || facts.containsKey(predicate)
          || isHelper(predicate, openCalls)) {
        settled.add(predicate);
      }
    }
    while (!settled.isEmpty()) {
      Predicate next = settled.remove();
      if (!facts.containsKey(next)) {
        stored.remove(next);
      }
      for (Predicate caller : callers.getOrDefault(next, List.of())) {
        openCalls.merge(caller, -1, Integer::sum);
        if (!caller.isSystem() && isHelper(caller, openCalls)) {
          settled.add(caller);
        }
      }
    }
  }

  private static boolean isHelper(Predicate predicate, Map<Predicate, Integer> openCalls) {
    return predicate.tabling() == null && openCalls.getOrDefault(predicate, 0) == 0;
  }

  /** Whether some rule has a step of that kind. */
  boolean has(Class<? extends Step> kind) {
    return kinds.computeIfAbsent(
        kind,
        unused ->
            query.has(kind)
                || rules.values().stream().flatMap(List::stream).anyMatch(rule -> rule.has(kind)));
  }

  Rule query() {
    return query;
  }

  Set<Predicate> stored() {
    return stored;
  }

  /** The clauses of a predicate, unless it has nothing but facts. */
  List<Rule> rules(Predicate predicate) {
    return predicate.equals(query.predicate())
        ? List.of(query)
        : rules.getOrDefault(predicate, List.of());
  }

  /** The clauses of a predicate, if it has nothing but facts. */
  List<Clause> facts(Predicate predicate) {
    return facts.getOrDefault(predicate, List.of());
  }
}
