package org.tclp.testkit;

/** A statement about any domain, to be tried on one example. */
interface Law {
  /** Throws a {@link Violation} if the example refutes the law. */
  <C> void check(Trial<C> trial);
}
