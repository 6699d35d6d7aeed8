package org.tclp.engine.internal.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tclp.engine.internal.policy.Kind;

/**
 * How a predicate was declared tabled.
 *
 * @param policies by kind, the names of those that beat the engine's settings
 * @param widens whether its answers are widened, whatever the settings
 * @param isDynamic whether the declaration makes it dynamic too
 * @param modes by argument, or empty if the predicate aggregates none
 */
public record Tabling(
    Map<Kind, String> policies, boolean widens, boolean isDynamic, List<Mode> modes) {
  /** A table that follows the engine's settings. */
  public static final Tabling PLAIN = new Tabling(Map.of(), false, false, List.of());

  public Tabling with(Kind kind, String policy) {
    Map<Kind, String> more = new HashMap<>(policies);
    more.put(kind, policy);
    return new Tabling(more, widens, isDynamic, modes);
  }

  public Tabling widened() {
    return new Tabling(policies, true, isDynamic, modes);
  }

  public Tabling dynamic() {
    return new Tabling(policies, widens, true, modes);
  }

  public Tabling withModes(List<Mode> declared) {
    return new Tabling(policies, widens, isDynamic, declared);
  }

  public boolean aggregates() {
    return !modes.isEmpty();
  }

  /** Whether some argument has a mode of that kind. */
  public boolean has(Mode.Kind kind) {
    for (Mode mode : modes) {
      if (mode.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** A user's order or join may keep whichever of two equally good values comes first. */
  boolean dependsOnOrder() {
    for (Mode mode : modes) {
      if (mode.kind() != Mode.Kind.KEY
          && mode.kind() != Mode.Kind.MIN
          && mode.kind() != Mode.Kind.MAX) {
        return true;
      }
    }
    return widens;
  }

  /** An aggregate needs values, and one that depends on their order depends on the call too. */
  Purity purity() {
    for (Mode mode : modes) {
      if (mode.isByArrival()) {
        return Purity.IMPURE;
      }
    }
    return aggregates() ? Purity.MODED : Purity.PURE;
  }
}
