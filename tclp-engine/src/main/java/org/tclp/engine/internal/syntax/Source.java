package org.tclp.engine.internal.syntax;

import java.util.Arrays;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;

/** A named text, which turns offsets into places. */
final class Source {
  private final String name;
  private final String text;
  private int[] lineStarts = new int[16];
  private int lines = 1;
  private int scanned;

  Source(String name, String text) {
    this.name = name;
    this.text = text;
  }

  Place place(int offset) {
    while (scanned < Math.min(offset, text.length())) {
      int end = text.indexOf('\n', scanned);
      scanned = end < 0 ? text.length() : end + 1;
      if (end >= 0) {
        if (lines == lineStarts.length) {
          lineStarts = Arrays.copyOf(lineStarts, 2 * lines);
        }
        lineStarts[lines++] = scanned;
      }
    }
    int found =
        offset >= lineStarts[lines - 1]
            ? lines - 1
            : Arrays.binarySearch(lineStarts, 0, lines, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Place(name, line + 1, offset - lineStarts[line] + 1, text);
  }

  /**
   * A syntax error.
   *
   * @param cause the argument of the ISO error term
   */
  ProgramException error(int offset, String cause, String advice) {
    return ProgramException.error(
            Struct.of("syntax_error", Atom.of(cause)), "syntax error: " + advice)
        .at(place(Math.min(offset, text.length())));
  }
}
