package org.tclp.engine.internal.policy;

import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.CallPolicy;
import org.tclp.engine.spi.OrderPolicy;
import org.tclp.engine.spi.Policy;

/** The decisions that policies make. */
public enum Kind {
  ORDER("order", OrderPolicy.class),
  CALLS("calls", CallPolicy.class),
  ANSWERS("answers", AnswerPolicy.class);

  private final String key;
  private final Class<? extends Policy> type;

  Kind(String key, Class<? extends Policy> type) {
    this.key = key;
    this.type = type;
  }

  /** The setting that chooses it. */
  public String key() {
    return key;
  }

  public Class<? extends Policy> type() {
    return type;
  }
}
