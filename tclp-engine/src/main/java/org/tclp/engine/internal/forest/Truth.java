package org.tclp.engine.internal.forest;

/** A value of the well-founded semantics. */
enum Truth {
  TRUE,
  FALSE,
  UNDEFINED
}
