package org.tclp.engine.internal.builtin;

/** Ends the directive or query that calls {@code halt/0}. No {@code catch/3} sees it. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  Halt() {
    super(null, null, false, false);
  }
}
