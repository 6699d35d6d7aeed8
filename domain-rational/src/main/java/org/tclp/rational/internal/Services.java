package org.tclp.rational.internal;

import org.tclp.api.Cancellation;
import org.tclp.rational.EntailmentStrategy;

/**
 * What one solver lends to all its stores and constraints.
 *
 * @param pruner finds the redundant inequalities of large projections
 */
record Services(Cancellation cancellation, EntailmentStrategy pruner) {
  void checkCancelled() {
    cancellation.check();
  }
}
