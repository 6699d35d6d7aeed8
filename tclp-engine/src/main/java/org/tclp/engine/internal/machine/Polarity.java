package org.tclp.engine.internal.machine;

/** What a call wants of a table. */
public enum Polarity {
  /** Its answers. */
  POSITIVE,
  /** The solutions that no answer has: {@code tnot/1}. */
  COMPLEMENT,
  /** That no answer fits: {@code not_exists/1}. */
  ABSENCE
}
