package org.tclp.fd.internal.linear;

import org.tclp.api.Cancellation;

/** The allowance for one question about a system, counted in visits to constraints. */
final class Work {
  private final Cancellation cancellation;
  private long left = 300_000;

  Work(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** False if the allowance is used up. */
  boolean spend(long visits) {
    cancellation.check();
    left -= visits + 1;
    return left > 0;
  }
}
