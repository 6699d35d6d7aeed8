package org.tclp.engine.internal.program;

/** How far a predicate keeps to logic, from best to worst. It decides which calls share a table. */
public enum Purity {
  /** Its answers to a call are those of any more general call, filtered. */
  PURE,
  /** The same, except that a more general call may raise an instantiation error. */
  MODED,
  /** Its result depends on what is bound. */
  IMPURE,
  /** It has a side effect, or calls a goal that is not known and so may have one. */
  EFFECTFUL;

  /** Whether a more general call may give other answers. */
  public boolean isImpure() {
    return compareTo(IMPURE) >= 0;
  }

  /** The worse of the two. */
  public Purity and(Purity other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
