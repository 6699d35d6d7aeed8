package org.tclp.cli.internal.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The evidence on whether a table's first row is a header. */
final class Headers {
  private Headers() {}

  /** Whether it holds no number, though some column below it holds mostly numbers. */
  static boolean standsOut(Row first, List<Row> below) {
    boolean namesNumbers = false;
    for (int i = 0; i < first.cells().length; i++) {
      if (startsAsNumber(first.cell(i))) {
        return false;
      }
      namesNumbers |= !first.cell(i).isEmpty() && isMostlyNumbers(below, i);
    }
    return namesNumbers;
  }

  /** Whether it is all text, so that even values that come again may be the names of columns. */
  static boolean couldBeNames(Row first) {
    return Stream.of(first.cells()).noneMatch(Headers::startsAsNumber);
  }

  /** Whether it has a number where the others do, or a value that comes again below. */
  static boolean blendsIn(Row first, List<Row> below) {
    Set<String> values = new HashSet<>();
    for (Row row : below) {
      if (!Arrays.equals(row.cells(), first.cells())) {
        Collections.addAll(values, row.cells());
      }
    }
    values.remove("");
    boolean blends = false;
    for (int i = 0; i < first.cells().length; i++) {
      String cell = first.cell(i);
      if (!cell.isEmpty() && !startsAsNumber(cell) && isMostlyNumbers(below, i)) {
        return false;
      }
      blends |= startsAsNumber(cell) || values.contains(cell);
    }
    return blends;
  }

  private static boolean isMostlyNumbers(List<Row> rows, int column) {
    int lead = 0;
    for (Row row : rows) {
      String cell = row.cell(column);
      lead += cell.isEmpty() ? 0 : startsAsNumber(cell) ? 1 : -1;
    }
    return lead > 0;
  }

  /** Dates, codes and amounts of money count too. */
  static boolean startsAsNumber(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetterOrDigit(cell.charAt(i))) {
        return Character.isDigit(cell.charAt(i));
      }
    }
    return false;
  }
}
