package org.tclp.horn.internal.rules;

/** The sort of a parameter. In rules a Boolean is an integer, true if it is positive. */
public enum Type {
  INT,
  REAL,
  BOOL
}
