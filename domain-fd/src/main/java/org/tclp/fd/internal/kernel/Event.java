package org.tclp.fd.internal.kernel;

/** What wakes a propagator, from the rarest change of a variable to the most frequent. */
public enum Event {
  /** It has one value left. */
  FIXED,
  /** Its least or greatest value has changed. */
  BOUNDS,
  /** It has lost any value. */
  ANY
}
