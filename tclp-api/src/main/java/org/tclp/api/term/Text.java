package org.tclp.api.term;

/** A string, written in double quotes. */
public record Text(String value) implements Term {
  @Override
  public String toString() {
    return '"' + value + '"';
  }
}
