package org.tclp.horn.internal.bugs;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Constraints;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.RuleBuilder;
import org.tclp.horn.internal.rules.Step;
import org.tclp.horn.internal.rules.Type;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Valuation;

/**
 * Makes one rule for any number of turns of a cycle.
 *
 * <p>It looks for a stride: a constant by which each variable of the cycle, locals included, moves
 * from one turn to the next. The constraints are convex, so if they hold in the first turn and in
 * the last, they hold in all between.
 */
final class Acceleration {
  /** A stride that cannot last for so many turns is not worth a rule. */
  private static final Rational FEWEST_TURNS = Rational.of(16);

  private Acceleration() {}

  /**
   * The rule, or null if the cycle has no stride where the derivation ends.
   *
   * @param cycle a rule from a predicate to itself
   */
  static @Nullable Rule of(Smt smt, Rule cycle, Replay before) {
    Rational[] stride = stride(smt, cycle, before);
    if (stride == null) {
      return null;
    }
    RuleBuilder builder = new RuleBuilder();
    builder.include(cycle);
    LinearForm one = LinearForm.constant(Rational.ONE);
    LinearForm turns = builder.fresh(Type.INT);
    builder.require(turns, Relation.AT_LEAST, one);
    Goal start = cycle.body().get(0);
    builder.equate(cycle.head(), start.substitute(after(one, stride)));
    for (LinearConstraint last :
        Constraints.substitute(cycle.constraints(), after(turns.minus(one), stride))) {
      builder.require(last.form(), last.relation(), LinearForm.ZERO);
    }
    int counter = lowestCounter(cycle.steps()) - 1;
    IntFunction<LinearForm> current = after(LinearForm.variable(counter), stride);
    Step repeat =
        new Step.Repeat(
            counter, turns, start.substitute(current), Step.substitute(cycle.steps(), current));
    return builder.build(start.substitute(after(turns, stride)), cycle.body(), List.of(repeat));
  }

  private static IntFunction<LinearForm> after(LinearForm turns, Rational[] stride) {
    return v -> LinearForm.variable(v).plus(stride[v], turns);
  }

  /** The lowest counter of the steps, or 0. */
  private static int lowestCounter(List<Step> steps) {
    int lowest = 0;
    for (Step step : steps) {
      if (step instanceof Step.Repeat repeat) {
        lowest = Math.min(lowest, repeat.counter());
      }
    }
    return lowest;
  }

  /** Reads a stride off one run. Variable {@code size + v} is the stride of {@code v}. */
  private static Rational @Nullable [] stride(Smt smt, Rule cycle, Replay before) {
    int size = cycle.variables();
    Valuation variables = Valuation.of(smt, cycle);
    for (int v = 0; v < size; v++) {
      variables.declare(size + v, cycle.reals().get(v));
    }
    Function<Rational, IntFunction<LinearForm>> turn =
        count -> v -> LinearForm.variable(v).plus(count, LinearForm.variable(size + v));
    Goal start = cycle.body().get(0);
    List<BoolExpr> run = new ArrayList<>(List.of(before.derives(variables.arguments(start))));
    for (Rational count : List.of(Rational.ZERO, FEWEST_TURNS)) {
      Goal end = cycle.head().substitute(turn.apply(count));
      Goal next = start.substitute(turn.apply(count.add(Rational.ONE)));
      run.add(variables.formula(Constraints.substitute(cycle.constraints(), turn.apply(count))));
      run.add(smt.equal(variables.arguments(end), variables.arguments(next)));
    }
    run.add(smt.not(smt.equal(variables.arguments(start), variables.arguments(cycle.head()))));
    Model solution = smt.solveLarge(smt.and(run));
    if (solution == null) {
      return null;
    }
    Rational[] stride = new Rational[size];
    for (int v = 0; v < size; v++) {
      stride[v] = variables.valueIn(solution, size + v);
    }
    return stride;
  }
}
