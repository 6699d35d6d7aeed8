package org.tclp.rational;

import java.util.List;
import java.util.Map;
import org.tclp.api.linear.LinearConstraint;

/**
 * A way to decide whether linear inequalities entail others: a value of {@code
 * rational.entailment}. The solver deals with equations and disequalities itself.
 *
 * <p>To add one, announce an {@link org.tclp.api.domain.Extension} that lists the new name among
 * its setting values, and whose module binds it:
 *
 * <pre>{@code
 * MapBinder.newMapBinder(binder, String.class, EntailmentStrategy.class)
 *     .addBinding("mine")
 *     .to(MyStrategy.class);
 * }</pre>
 *
 * <p>An instance serves one engine, and is created only if it is chosen.
 */
public interface EntailmentStrategy {
  /**
   * Whether every solution of the premises satisfies all the conclusions. The verdict must be
   * exact. Both lists hold inequalities, strict or not, each with at least one variable.
   *
   * @param variables all variables are numbered below this
   * @param premises some point satisfies all of them strictly
   */
  boolean entails(
      int variables, List<LinearConstraint> premises, List<LinearConstraint> conclusions);

  /** Whether the solver first tries its cached summaries, and asks only what they leave open. */
  default boolean followsSummaries() {
    return false;
  }

  /** Counters to show with the engine's statistics, by name. */
  default Map<String, Long> statistics() {
    return Map.of();
  }
}
