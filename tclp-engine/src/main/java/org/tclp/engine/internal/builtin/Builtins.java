package org.tclp.engine.internal.builtin;

import java.util.function.BooleanSupplier;

/** The families of built-ins of one engine. Each costs start-up time, so they come one by one. */
public final class Builtins {
  private final Registry registry;
  private int defined;

  public Builtins(Registry registry) {
    this.registry = registry;
  }

  /** Defines families, the most used first, until that is enough or none is left. */
  public void defineUntil(BooleanSupplier enough) {
    boolean more = true;
    while (more && !enough.getAsBoolean()) {
      more = defineNextFamily();
    }
  }

  private boolean defineNextFamily() {
    switch (defined) {
      case 0 -> Calls.define(registry);
      case 1 -> ConstraintSyntax.define(registry);
      case 2 -> TableControl.define(registry);
      case 3 -> TypeTests.define(registry);
      case 4 -> Counting.define(registry);
      case 5 -> Ordering.define(registry);
      case 6 -> Errors.define(registry);
      case 7 -> Structure.define(registry);
      case 8 -> MetaGoals.define(registry);
      case 9 -> Clauses.define(registry);
      case 10 -> Streams.define(registry);
      case 11 -> Conversions.define(registry);
      case 12 -> Substrings.define(registry);
      case 13 -> CharacterTypes.define(registry);
      case 14 -> Optimisation.define(registry);
      case 15 -> Globals.define(registry);
      case 16 -> Environment.define(registry);
      case 17 -> Unsupported.define(registry);
      default -> {
        return false;
      }
    }
    defined++;
    return true;
  }
}
