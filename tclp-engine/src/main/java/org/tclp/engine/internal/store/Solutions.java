package org.tclp.engine.internal.store;

import org.jspecify.annotations.Nullable;

/** The answers of a query as tuples, found on demand. */
public interface Solutions extends AutoCloseable {
  /** The values of the query's variables and their constraints, or null at the end. */
  @Nullable Tuple next();

  /** Whether the answer that was given last is undefined. */
  default boolean isUndefined() {
    return false;
  }

  /** Passes over those next answers that are known without a search, and gives their number. */
  default long skipKnown() {
    return 0;
  }

  /** Whether it is known, without a search, that no answer is left. */
  default boolean isSpent() {
    return false;
  }

  /** After a stop, prepares to give what answers can still be had cheaply. False if none can. */
  boolean salvage();

  @Override
  void close();
}
