package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;

/** Drops the arguments on which no constraint depends, directly or through other arguments. */
public final class Slicer {
  private final Map<Integer, BitSet> relevant = new HashMap<>();

  /**
   * Finds what matters to the rules.
   *
   * @param whole predicates that keep all their arguments
   */
  public Slicer(List<Rule> rules, Set<Predicate> whole) {
    for (Predicate predicate : whole) {
      relevant(predicate).set(0, predicate.arity());
    }
    boolean grown = true;
    while (grown) {
      grown = false;
      for (int i = rules.size() - 1; i >= 0; i--) {
        grown |= propagate(rules.get(i));
      }
    }
  }

  private BitSet relevant(Predicate predicate) {
    return relevant.computeIfAbsent(predicate.number(), unused -> new BitSet());
  }

  private boolean propagate(Rule rule) {
    BitSet used = new BitSet();
    for (LinearConstraint constraint : rule.constraints()) {
      used.or(Constraints.variables(constraint.form()));
    }
    for (LinearForm kept :
        Goal.select(rule.head().arguments(), relevant(rule.head().predicate()))) {
      used.or(Constraints.variables(kept));
    }
    boolean grown = false;
    int first = 0;
    for (Goal goal : rule.body()) {
      BitSet arguments = relevant(goal.predicate());
      int before = arguments.cardinality();
      arguments.or(used.get(first, first + goal.arguments().size()));
      grown |= arguments.cardinality() > before;
      first += goal.arguments().size();
    }
    return grown;
  }

  /** The predicate without the arguments that do not matter. */
  public Predicate slice(Predicate predicate) {
    return predicate.keeping(relevant(predicate));
  }

  /** The rule without the arguments that do not matter. It must be a case of one clause. */
  public @Nullable Rule slice(Rule rule) {
    RuleBuilder builder = new RuleBuilder();
    builder.include(rule);
    List<Goal> body = new ArrayList<>();
    for (Goal goal : rule.body()) {
      body.add(goal.keeping(relevant(goal.predicate())));
    }
    Goal head = rule.head().keeping(relevant(rule.head().predicate()));
    int clause = ((Step.Apply) rule.steps().get(0)).clause();
    return builder.build(head, body, List.of(new Step.Apply(clause, body, head)));
  }
}
