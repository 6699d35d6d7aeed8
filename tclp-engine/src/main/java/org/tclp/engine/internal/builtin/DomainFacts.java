package org.tclp.engine.internal.builtin;

import org.tclp.engine.internal.store.Stores;

/** The facts of the program that domains read, which a running goal may have changed. */
@FunctionalInterface
public interface DomainFacts {
  /** Lets the domains catch up, before a constraint is posted to those stores. */
  void requireCurrent(Stores stores);
}
