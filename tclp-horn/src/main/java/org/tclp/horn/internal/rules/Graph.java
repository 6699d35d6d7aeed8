package org.tclp.horn.internal.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which predicates lead to which, from bodies to heads. */
public final class Graph {
  private final List<Predicate> sources = new ArrayList<>();
  private final Map<Predicate, Set<Predicate>> successors = new LinkedHashMap<>();
  private final Map<Predicate, Set<Predicate>> predecessors = new HashMap<>();

  public Graph(List<Rule> rules) {
    for (Rule rule : rules) {
      Predicate head = rule.head().predicate();
      successors.computeIfAbsent(head, unused -> new LinkedHashSet<>());
      if (rule.body().isEmpty()) {
        sources.add(head);
      }
      for (Goal goal : rule.body()) {
        successors.computeIfAbsent(goal.predicate(), unused -> new LinkedHashSet<>()).add(head);
        predecessors.computeIfAbsent(head, unused -> new LinkedHashSet<>()).add(goal.predicate());
      }
    }
  }

  /** Every predicate of the rules. */
  public Set<Predicate> predicates() {
    return successors.keySet();
  }

  /** The predicates that help to derive any of these, and these themselves. */
  public Set<Predicate> leadingTo(Collection<Predicate> targets) {
    Set<Predicate> found = new LinkedHashSet<>(targets);
    Deque<Predicate> pending = new ArrayDeque<>(targets);
    while (!pending.isEmpty()) {
      for (Predicate next : predecessors.getOrDefault(pending.pop(), Set.of())) {
        if (found.add(next)) {
          pending.push(next);
        }
      }
    }
    return found;
  }

  /** The predicates at which a search from the facts re-enters a cycle. Every cycle has one. */
  Set<Predicate> loopHeads() {
    Set<Predicate> heads = new HashSet<>();
    Set<Predicate> seen = new HashSet<>();
    Set<Predicate> open = new HashSet<>();
    Deque<Predicate> path = new ArrayDeque<>();
    Deque<Iterator<Predicate>> choices = new ArrayDeque<>();
    choices.push(predicates().iterator());
    Iterator<Predicate> roots = sources.iterator();
    while (!choices.isEmpty()) {
      Iterator<Predicate> choice = path.isEmpty() && roots.hasNext() ? roots : choices.element();
      if (!choice.hasNext()) {
        choices.pop();
        open.remove(path.poll());
        continue;
      }
      Predicate next = choice.next();
      if (open.contains(next)) {
        heads.add(next);
      } else if (seen.add(next)) {
        open.add(next);
        path.push(next);
        choices.push(successors.getOrDefault(next, Set.of()).iterator());
      }
    }
    return heads;
  }
}
