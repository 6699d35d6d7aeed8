package org.tclp.analysis;

/**
 * What an analysis finds out. Each gives a ground or partly bound term a number, and its patterns
 * are constraints on those numbers.
 */
public enum Property {
  /** 1 for a term without variables, and 0 for any other. Patterns are {@code sat/1} goals. */
  GROUNDNESS,
  /** The number of list cells along the tail, so 0 for what is no list. Patterns are linear. */
  LENGTH,
  /** The number of compound terms in a term. Patterns are linear. */
  SIZE
}
