package org.tclp.engine.internal.program;

import java.util.List;
import java.util.Set;
import org.tclp.engine.internal.builtin.Purity;

/**
 * How a predicate was declared tabled.
 *
 * @param options the words after {@code as}
 * @param modes by argument, or empty if the predicate aggregates none
 */
public record Tabling(Set<Option> options, List<Mode> modes) {
  /** A choice for one predicate, which beats the engine's settings. */
  public enum Option {
    VARIANT,
    SUBSUMPTIVE,
    WIDEN
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public boolean aggregates() {
    return !modes.isEmpty();
  }

  /** An aggregate needs values, and one that depends on their order depends on the call too. */
  Purity purity() {
    for (Mode mode : modes) {
      if (mode.kind() == Mode.Kind.FIRST || mode.kind() == Mode.Kind.LAST) {
        return Purity.IMPURE;
      }
    }
    return aggregates() ? Purity.MODED : Purity.PURE;
  }
}
