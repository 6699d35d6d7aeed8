package org.tclp.engine.internal.forest;

import org.tclp.engine.internal.store.Delay;

/**
 * A literal whose truth the completion of a loop will decide. Until then it counts as undefined.
 */
abstract sealed class Open implements Delay permits Condition, Denial {
  Truth truth = Truth.UNDEFINED;

  /** Its number while {@link Residue} works on it. */
  int number = -1;
}
