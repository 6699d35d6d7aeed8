package org.tclp.engine.internal.store;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Remembers that an answer was kept though nobody could tell whether it has a solution. */
public final class Doubts {
  private final Consumer<String> warning;
  private @Nullable String aboutTables;
  private boolean aboutQuery;
  private boolean tablesMayMiss;
  private boolean queryMayMiss;

  /** The warning is given once for each query that is in doubt. */
  public Doubts(Consumer<String> warning) {
    this.warning = warning;
  }

  /** Tables outlive a query, and so does a doubt about them. */
  public void beginQuery() {
    aboutQuery = false;
    queryMayMiss = tablesMayMiss;
    if (aboutTables != null) {
      raise(aboutTables, true);
    }
  }

  public void forgetTables() {
    aboutTables = null;
    tablesMayMiss = false;
  }

  /** Whether the answers of the latest query are in doubt. */
  public boolean areRaised() {
    return aboutQuery;
  }

  /** Whether the latest query may also have missed answers. */
  public boolean mayMiss() {
    return queryMayMiss;
  }

  boolean areRaised(boolean inTable) {
    return aboutQuery && (!inTable || aboutTables != null);
  }

  /** An inexact negation can err on either side. */
  void raiseAboutNegation(String cause) {
    tablesMayMiss = true;
    queryMayMiss = true;
    raise(cause, true);
  }

  void raise(String cause, boolean inTable) {
    aboutTables = inTable ? cause : aboutTables;
    if (!aboutQuery) {
      aboutQuery = true;
      warning.accept("the result may be unsound: " + cause);
    }
  }
}
