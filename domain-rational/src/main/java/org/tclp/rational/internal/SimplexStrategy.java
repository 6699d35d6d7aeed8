package org.tclp.rational.internal;

import java.util.List;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.rational.EntailmentStrategy;

/** A conclusion is entailed if the exact simplex finds no point that violates it. */
final class SimplexStrategy implements EntailmentStrategy {
  private final Cancellation cancellation;
  private final boolean filtered;

  SimplexStrategy(Cancellation cancellation, boolean filtered) {
    this.cancellation = cancellation;
    this.filtered = filtered;
  }

  @Override
  public boolean entails(
      int variables, List<LinearConstraint> premises, List<LinearConstraint> conclusions) {
    LinearProgram program =
        new LinearProgram(SlabSet.of(variables, premises), Delta.origin(variables), cancellation);
    for (LinearConstraint conclusion : conclusions) {
      if (program.reaches(conclusion.form(), Interval.of(conclusion.relation().negation()))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean followsSummaries() {
    return filtered;
  }
}
