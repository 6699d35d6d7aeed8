package org.tclp.api.term;

import org.jspecify.annotations.Nullable;

/** A string, written in double quotes. */
public final class Text extends Term {
  private final String value;

  /** The string with those characters. */
  public Text(String value) {
    this.value = value;
  }

  /** The characters, without quotes. */
  public String value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && value.equals(text.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return '"' + value + '"';
  }
}
