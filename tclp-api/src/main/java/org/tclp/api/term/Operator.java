package org.tclp.api.term;

/** A declaration as {@code op/3} makes it. */
public record Operator(int priority, Type type, String name) {
  /** Where the operator stands, and on which side it takes its own priority. */
  public enum Type {
    XFX,
    XFY,
    YFX,
    FY,
    FX,
    XF,
    YF
  }
}
