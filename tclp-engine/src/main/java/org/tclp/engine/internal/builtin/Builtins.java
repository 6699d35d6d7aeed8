package org.tclp.engine.internal.builtin;

import java.util.function.BooleanSupplier;

/** The families of built-ins of one engine. Each costs start-up time, so they come one by one. */
public final class Builtins {
  private final Registry registry;
  private final Surroundings surroundings;
  private int defined;

  public Builtins(Registry registry, Surroundings surroundings) {
    this.registry = registry;
    this.surroundings = surroundings;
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
      case 1 -> Counting.define(registry);
      case 2 -> Errors.define(registry);
      case 3 -> TypeTests.define(registry);
      case 4 -> ConstraintSyntax.define(registry, surroundings.facts());
      case 5 -> Ordering.define(registry);
      case 6 -> Structure.define(registry);
      case 7 -> MetaGoals.define(registry);
      case 8 -> Clauses.define(registry, surroundings.compiler());
      case 9 -> Streams.define(registry, surroundings.output());
      case 10 -> Conversions.define(registry);
      case 11 -> Substrings.define(registry);
      case 12 -> CharacterTypes.define(registry);
      case 13 -> Optimisation.define(registry);
      case 14 -> Globals.define(registry);
      case 15 -> Environment.define(registry, surroundings.warnings());
      case 16 -> WellFounded.define(registry);
      case 17 -> Coroutining.define(registry);
      case 18 -> TableAccess.define(registry, surroundings.tables());
      case 19 -> Unsupported.define(registry);
      default -> {
        return false;
      }
    }
    defined++;
    return true;
  }
}
