package org.tclp.herbrand.internal;

/** Which entries a search is after. */
enum Direction {
  /** Those that are at least as general as the key. */
  COVERING,
  /** Those that are at most as general as the key. */
  COVERED
}
