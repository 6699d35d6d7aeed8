package org.tclp.engine.internal.program;

/** Faster code for a predicate, which holds only while its meaning stays the same. */
public interface Translation {
  /** Takes the code out of use. Calls that are under way may finish with it. */
  void withdraw();
}
