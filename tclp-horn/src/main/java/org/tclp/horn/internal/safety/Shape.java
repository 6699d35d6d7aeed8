package org.tclp.horn.internal.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Constraints;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Graph;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.RuleBuilder;
import org.tclp.horn.internal.rules.Type;

/** What the rules suggest about one predicate: where to split it, and where to stop widening. */
final class Shape {
  private static final int MOST_THRESHOLDS = 10;
  private static final Rational LARGEST_MODULUS = Rational.of(5);

  private final Predicate predicate;
  private final BitSet reals = new BitSet();
  private final Map<List<Object>, Split> splits = new LinkedHashMap<>();
  private final Set<LinearForm> thresholds = new LinkedHashSet<>();
  private final Precision precision;

  Shape(Predicate predicate, List<Rule> rules, Graph graph, Precision precision) {
    this.predicate = predicate;
    this.precision = precision;
    for (int i = 0; i < predicate.arity(); i++) {
      reals.set(i, predicate.type(i) == Type.REAL);
    }
    Set<Predicate> earlier = graph.leadingTo(List.of(predicate));
    List<Rule> exits = new ArrayList<>();
    for (Rule rule : rules) {
      if (rule.head().predicate().equals(predicate) && !rule.body().isEmpty()) {
        stopAt(view(rule, rule.head()), false);
      }
      if (!earlier.contains(rule.head().predicate())) {
        exits.add(rule);
      } else {
        forEachUse(rule, this::splitBy);
      }
    }
    for (Rule exit : exits) {
      forEachUse(exit, guard -> stopAt(guard, true));
      if (precision.queries()) {
        forEachUse(exit, this::splitBy);
      }
    }
  }

  BitSet reals() {
    return reals;
  }

  /** The splits, of which the first are those of the earliest guards. */
  List<Split> splits() {
    return new ArrayList<>(splits.values()).subList(0, Math.min(splits.size(), precision.guards()));
  }

  /** Forms whose signs are worth keeping when an answer is widened. */
  List<LinearForm> thresholds() {
    return new ArrayList<>(thresholds).subList(0, Math.min(thresholds.size(), MOST_THRESHOLDS));
  }

  private void forEachUse(Rule rule, Consumer<List<LinearConstraint>> action) {
    for (Goal goal : rule.body()) {
      if (goal.predicate().equals(predicate)) {
        action.accept(view(rule, goal));
      }
    }
  }

  /** A rule's constraints, with the arguments of one of its goals as the first variables. */
  private static List<LinearConstraint> view(Rule rule, Goal goal) {
    RuleBuilder builder = new RuleBuilder();
    builder.include(rule);
    Rule turned = builder.build(Goal.FALSE, List.of(goal), List.of());
    Rule essence = turned == null ? null : turned.essence();
    return essence == null ? List.of() : essence.constraints();
  }

  private boolean isOverArguments(LinearForm form) {
    return form.variableAt(form.size() - 1) < predicate.arity();
  }

  private void stopAt(List<LinearConstraint> constraints, boolean negated) {
    for (LinearConstraint constraint : constraints) {
      LinearForm form = constraint.form();
      if (isOverArguments(form) && constraint.relation() != Relation.EQUAL) {
        boolean shift = negated && Constraints.isOverIntegers(form, reals);
        form = shift ? form.minus(LinearForm.constant(Rational.ONE)) : form;
        thresholds.add(form.coefficientAt(0).signum() > 0 ? form : form.times(Rational.MINUS_ONE));
      }
    }
  }

  private void splitBy(List<LinearConstraint> guard) {
    for (LinearConstraint constraint : guard) {
      LinearForm form = constraint.form();
      if (isOverArguments(form)) {
        split(form, Rational.ZERO).separate(constraint);
        continue;
      }
      Rational factor = form.coefficientAt(form.size() - 1);
      LinearForm rest =
          form.plus(factor.negate(), LinearForm.variable(form.variableAt(form.size() - 1)));
      if (precision.congruences()
          && constraint.relation() == Relation.EQUAL
          && !rest.isConstant()
          && isOverArguments(rest)
          && Constraints.isOverIntegers(rest, reals)
          && factor.abs().compareTo(LARGEST_MODULUS) <= 0) {
        split(rest, factor.abs());
      }
    }
  }

  private Split split(LinearForm form, Rational modulus) {
    LinearForm direction = Constraints.direction(form);
    return splits.computeIfAbsent(
        List.of(direction, modulus),
        unused -> new Split(direction, modulus, Constraints.isOverIntegers(direction, reals)));
  }
}
