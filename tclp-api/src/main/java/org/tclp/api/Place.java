package org.tclp.api;

/**
 * A position in a program's text.
 *
 * @param source the file's name, or a label such as {@code query}
 * @param line counted from 1
 * @param column counted from 1
 * @param text the whole text of the source, so that a message can quote the line
 */
public record Place(String source, int line, int column, String text) {
  /** The place of a goal that was not read from any text. */
  public static final Place UNKNOWN = new Place("", 0, 0, "");

  /** Whether this is a real position. */
  public boolean isKnown() {
    return line > 0;
  }

  /** The line that this place is on, without its line ending. */
  public String quotedLine() {
    return text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
  }

  /** Gives {@code source:line:column}. */
  @Override
  public String toString() {
    return source + ":" + line + ":" + column;
  }
}
