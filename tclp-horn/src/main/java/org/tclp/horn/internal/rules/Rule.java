package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;

/**
 * A clause whose constraint is a conjunction. The arguments of its body are the variables 0, 1, 2
 * and so on, in order; any further variables are local. {@link RuleBuilder} makes rules so.
 *
 * @param constraints each says that a form is equal to, at most, or less than 0
 * @param variables how many there are
 * @param reals the variables that are not integers
 * @param steps how the file's clauses lead from the body to the head
 */
public record Rule(
    Goal head,
    List<Goal> body,
    List<LinearConstraint> constraints,
    int variables,
    BitSet reals,
    List<Step> steps) {

  public boolean isQuery() {
    return head.predicate().equals(Predicate.FALSE);
  }

  /** The number of the body's variables, which is also the first local one. */
  public int inputs() {
    return firstInput(body.size());
  }

  /** The variable that is the first argument of a goal of the body. */
  public int firstInput(int goal) {
    int count = 0;
    for (int i = 0; i < goal; i++) {
      count += body.get(i).arguments().size();
    }
    return count;
  }

  /** The position of the first goal of a predicate in the body, or -1. */
  public int find(Predicate predicate) {
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i).predicate().equals(predicate)) {
        return i;
      }
    }
    return -1;
  }

  /** This rule with a goal of its body unfolded by another. Null if they plainly never meet. */
  public @Nullable Rule unfold(int goal, Rule producer) {
    RuleBuilder builder = new RuleBuilder();
    Rule first = builder.include(producer);
    Rule second = builder.include(this);
    builder.equate(first.head, second.body.get(goal));
    List<Goal> goals = new ArrayList<>(second.body);
    goals.remove(goal);
    goals.addAll(goal, first.body);
    List<Step> both = new ArrayList<>(first.steps);
    both.addAll(second.steps);
    return builder.build(second.head, goals, both);
  }

  /** An equivalent rule without steps, and without the locals that are easy to eliminate. */
  public @Nullable Rule essence() {
    BitSet removable = new BitSet();
    removable.set(inputs(), variables);
    for (LinearForm argument : head.arguments()) {
      removable.andNot(Constraints.variables(argument));
    }
    List<LinearConstraint> fewer = Constraints.eliminate(constraints, removable, reals);
    if (fewer == null) {
      return null;
    }
    RuleBuilder builder = new RuleBuilder();
    builder.include(new Rule(head, body, fewer, variables, reals, List.of()));
    return builder.build(head, body, List.of());
  }

  /** Equal for two rules only if they say the same. */
  public Object key() {
    return List.of(head, body, new HashSet<>(constraints), reals);
  }
}
