package org.tclp.engine.spi;

/**
 * The order in which consumers take answers: the setting {@code order}. The tables of a loop share
 * one queue. Every 64th turn goes to the answer that has waited longest, so every order is fair.
 */
public non-sealed interface OrderPolicy extends Policy {
  /** The rank of an answer that does not queue at all. Consumers take those oldest first. */
  double AT_ONCE = Double.NEGATIVE_INFINITY;

  /**
   * Is asked once for each answer that has consumers. Low ranks go first, and of equal ones the
   * oldest.
   */
  double rank(Waiting answer);
}
