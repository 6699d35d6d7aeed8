package org.tclp.engine.spi;

import java.util.OptionalDouble;

/** A saved answer that its table's consumers have not taken yet. */
public interface Waiting extends AnswerView {
  /** How many answers have entered the queue before this one. */
  long sequence();

  /** The first answer of its table. */
  AnswerView first();

  /** In a table with modes, a measure of the aggregated value: the lower, the better. */
  OptionalDouble cost();

  /**
   * How many answers the predicate's running tables have replaced after consumers were given them.
   */
  long wasted();

  /**
   * Whether another order could change what the program does, and not only the work and the order
   * of its answers. Modes such as {@code first}, widening and side effects make it so.
   */
  boolean orderMatters();
}
