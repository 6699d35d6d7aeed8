package org.tclp.rational.internal;

import java.util.List;
import java.util.Map;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.rational.EntailmentStrategy;

/**
 * The summaries first; then the exact simplex for light systems, and ojAlgo for heavy ones. Loading
 * ojAlgo costs as much as many exact checks, so that waits until some have been paid for.
 */
final class AutoStrategy implements EntailmentStrategy {
  private static final int LEAST_HEAVY_WEIGHT = 40;
  private static final int MOST_HEAVY_VARIABLES = 128;

  /** The cost of loading ojAlgo, where an exact check costs the square of its weight. */
  private static final long LOADING_COST = 200_000;

  private final EntailmentStrategy exact;
  private final EntailmentStrategy proposing;
  private long paid;

  AutoStrategy(Cancellation cancellation) {
    this.exact = new SimplexStrategy(cancellation, true);
    this.proposing = new OjAlgoStrategy(cancellation);
  }

  /**
   * The number of coefficients in inequalities on three or more variables: these make the numbers
   * of an exact tableau grow. It is 0 where ojAlgo's dense matrix would be too wide to gain.
   */
  static long weight(int variables, List<LinearConstraint> inequalities) {
    long weight = 0;
    for (LinearConstraint inequality : inequalities) {
      weight += inequality.form().size() > 2 ? inequality.form().size() : 0;
    }
    return variables > MOST_HEAVY_VARIABLES ? 0 : weight;
  }

  @Override
  public boolean entails(
      int variables, List<LinearConstraint> premises, List<LinearConstraint> conclusions) {
    long weight = weight(variables, premises);
    boolean heavy = weight >= LEAST_HEAVY_WEIGHT;
    if (heavy && paid < LOADING_COST) {
      paid += weight * weight;
    }
    return (heavy && paid >= LOADING_COST ? proposing : exact)
        .entails(variables, premises, conclusions);
  }

  @Override
  public boolean followsSummaries() {
    return true;
  }

  @Override
  public Map<String, Long> statistics() {
    return proposing.statistics();
  }
}
