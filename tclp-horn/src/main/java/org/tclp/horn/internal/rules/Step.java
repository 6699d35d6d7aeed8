package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tclp.api.linear.LinearForm;

/**
 * One line of a derivation from the file's own clauses. Its forms are over the variables of a rule
 * and over loop counters, which have negative numbers. Once the variables have values, only the
 * counters are left.
 */
public sealed interface Step {
  /** The step with each variable replaced. The function sees the counters too. */
  Step substitute(IntFunction<LinearForm> replacement);

  /** The steps with each variable replaced, and the counters left as they are. */
  static List<Step> substitute(List<Step> steps, IntFunction<LinearForm> replacement) {
    List<Step> replaced = new ArrayList<>(steps.size());
    for (Step step : steps) {
      replaced.add(step.substitute(v -> v < 0 ? LinearForm.variable(v) : replacement.apply(v)));
    }
    return replaced;
  }

  /** The clause with this number draws the conclusion from premises that earlier steps drew. */
  record Apply(int clause, List<Goal> premises, Goal conclusion) implements Step {
    @Override
    public Step substitute(IntFunction<LinearForm> replacement) {
      return new Apply(
          clause, Goal.substitute(premises, replacement), conclusion.substitute(replacement));
    }
  }

  /**
   * An induction: for each value of the counter from 0 to {@code count - 1}, the steps lead from
   * the state to the state at the next value.
   */
  record Repeat(int counter, LinearForm count, Goal state, List<Step> steps) implements Step {
    @Override
    public Step substitute(IntFunction<LinearForm> replacement) {
      return new Repeat(
          counter,
          count.substitute(replacement),
          state.substitute(replacement),
          Step.substitute(steps, replacement));
    }

    /** The state when the counter has a value. */
    public Goal stateAt(LinearForm value) {
      return state.substitute(v -> v == counter ? value : LinearForm.variable(v));
    }
  }
}
