package org.tclp.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** CSV that is safe to open in a spreadsheet. */
public final class Spreadsheet {
  /** What could be taken for a formula, a number or a date, or starts as a marked text does. */
  private static final Pattern MISREAD = Pattern.compile("[\\t\\r\\n]|\\s*(?:[-=+@'\\d]|\\.\\d)");

  private Spreadsheet() {}

  /** A cell that stays text: an apostrophe goes before what would be read as something else. */
  public static String text(String text) {
    return MISREAD.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The text of a cell that {@link #text} has marked, or that is written {@code ="007"}. */
  public static String unmarked(String cell) {
    if (cell.startsWith("'") && text(cell.substring(1)).equals(cell)) {
      return cell.substring(1);
    }
    boolean literal = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return literal ? cell.substring(2, cell.length() - 1) : cell;
  }

  /** One record, without its line ending. */
  public static String row(List<String> cells) {
    StringBuilder row = new StringBuilder();
    try {
      for (int i = 0; i < cells.size(); i++) {
        CSVFormat.RFC4180.print(cells.get(i), row, i == 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return row.toString();
  }
}
