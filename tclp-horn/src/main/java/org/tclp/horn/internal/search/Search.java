package org.tclp.horn.internal.search;

import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.StoppedException;
import org.tclp.horn.internal.smt.Smt;

/** One way to look for a certificate. It is run by one thread at a time. */
public interface Search {
  /**
   * Runs until it has an outcome. After a {@link StoppedException} it may be run again, with a new
   * context and signal, and need not repeat what it has learnt.
   *
   * @return null if this way leads nowhere
   */
  @Nullable Certificate run(Smt smt, Cancellation cancellation);
}
