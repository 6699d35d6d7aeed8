package org.tclp.engine.internal.program;

import java.util.Set;

/**
 * How a predicate was declared tabled.
 *
 * @param options the words after {@code as}
 */
public record Tabling(Set<Option> options) {
  /** A choice for one predicate, which beats the engine's settings. */
  public enum Option {
    VARIANT,
    SUBSUMPTIVE
  }

  public boolean has(Option option) {
    return options.contains(option);
  }
}
