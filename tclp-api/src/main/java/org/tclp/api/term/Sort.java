package org.tclp.api.term;

/** The values that a domain's variables take. No variable is both a number and an atom. */
public enum Sort {
  NUMBER,
  ATOM,
  ANY
}
