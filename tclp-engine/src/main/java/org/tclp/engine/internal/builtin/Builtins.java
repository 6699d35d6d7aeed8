package org.tclp.engine.internal.builtin;

/** All the families of built-ins. */
public final class Builtins {
  private Builtins() {}

  /** Defines every built-in. */
  public static void defineAll(Registry registry) {
    Calls.define(registry);
    ConstraintSyntax.define(registry);
    TableControl.define(registry);
  }
}
