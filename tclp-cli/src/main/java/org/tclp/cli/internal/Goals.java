package org.tclp.cli.internal;

/** Goals as text. */
public final class Goals {
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";

  private Goals() {}

  /** The goal with a full stop, which must not join a symbol before it. */
  public static String sentence(String goal) {
    return goal + (SYMBOLS.indexOf(goal.charAt(goal.length() - 1)) >= 0 ? " ." : ".");
  }
}
