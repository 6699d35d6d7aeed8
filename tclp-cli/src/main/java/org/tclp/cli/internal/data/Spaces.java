package org.tclp.cli.internal.data;

import java.util.List;
import java.util.stream.Stream;
import org.tclp.api.ProgramException;

/** Columns that are parted by spaces, as in an edge list. */
final class Spaces {
  private Spaces() {}

  /** The cells of a line that was cut at each space. A line that starts with # is a comment. */
  static String[] words(String[] cells) {
    String[] words = Stream.of(cells).filter(cell -> !cell.isEmpty()).toArray(String[]::new);
    return words.length > 0 && words[0].startsWith("#") ? new String[0] : words;
  }

  /**
   * Whether spaces part the columns of a sheet that has no other separator. A guess is warned of.
   *
   * @param fit the share of the first rows that they part into one number of cells
   */
  static boolean partColumns(Sheet sheet, double fit) {
    List<Row> rows = fit == 0 ? List.of() : sample(sheet);
    if (rows.isEmpty()) {
      return false;
    }
    boolean headed = rows.size() > 1 && Headers.couldBeNames(rows.get(0));
    List<Row> data = rows.subList(headed ? 1 : 0, rows.size());
    boolean numeric = data.stream().allMatch(row -> cells(row).allMatch(Headers::startsAsNumber));
    if (fit < 1 && !numeric) {
      return false;
    }
    boolean grouped = data.stream().allMatch(Spaces::isOneNumber);
    boolean columns;
    if (grouped) {
      columns = fit == 1 && data.stream().flatMap(Spaces::cells).allMatch(Spaces::isNumber);
    } else {
      columns = numeric || !(sheet.isNamed(".csv") || sheet.isNamed(".tsv"));
    }
    boolean plain =
        !grouped && columns && data.stream().allMatch(row -> cells(row).anyMatch(Spaces::isNumber));
    if (!plain) {
      sheet.warn(
          data.get(0).line(),
          columns
              ? "taking spaces to part the cells, though each row could be one; say --separator space, or --separator tab for one column"
              : "taking each row as one cell, though spaces could part it; say --separator space, or --separator tab for one column");
    }
    return columns;
  }

  private static List<Row> sample(Sheet sheet) {
    try {
      return new Rows(sheet, Separator.SPACE).sample();
    } catch (ProgramException badQuotes) {
      return List.of();
    }
  }

  private static Stream<String> cells(Row row) {
    return Stream.of(row.cells());
  }

  private static boolean isOneNumber(Row row) {
    return isNumber(String.join(" ", row.cells()));
  }

  private static boolean isNumber(String text) {
    return DecimalMark.POINT.read(text) != null;
  }
}
