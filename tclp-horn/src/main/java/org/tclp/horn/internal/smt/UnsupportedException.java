package org.tclp.horn.internal.smt;

/** A well-formed problem needs something that the solver lacks. */
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The feature is a noun phrase, such as "arrays". */
  public UnsupportedException(String feature) {
    super("not supported: " + feature);
  }
}
