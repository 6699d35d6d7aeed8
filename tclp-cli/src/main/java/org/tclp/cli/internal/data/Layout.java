package org.tclp.cli.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a table's data are, and what its columns hold. */
final class Layout {

  private final Sheet sheet;
  private final List<Column> columns = new ArrayList<>();
  private @Nullable Row header;
  private int firstLine;

  private Layout(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Surveys all the rows. The two words are the user's choices, or empty. */
  static Layout of(Rows rows, String hasHeader, String decimal) {
    List<Row> sample = rows.sample();
    if (sample.isEmpty()) {
      throw rows.sheet().error(1, "the file has no rows");
    }
    Layout layout = new Layout(rows.sheet());
    layout.survey(
        rows, hasHeader.equals("no") ? layout.firstOfData(sample) : layout.top(sample, hasHeader));
    layout.settleDecimalMarks(rows.separator(), decimal);
    return layout;
  }

  List<Column> columns() {
    return columns;
  }

  boolean isData(Row row) {
    return row.line() >= firstLine
        && (header == null || !Arrays.equals(row.cells(), header.cells()));
  }

  /** The header or, if there is none, the first row of data. */
  private Row top(List<Row> sample, String hasHeader) {
    int titles = titles(sample);
    Row first = sample.get(titles);
    List<Row> below = sample.subList(titles + 1, sample.size());
    if (hasHeader.isEmpty() && !Headers.standsOut(first, below)) {
      if (Headers.blendsIn(first, below)) {
        if (Headers.couldBeNames(first)) {
          sheet.warn(
              first.line(),
              "taking this row as data, though it could be a header; say --header no or --header yes");
        }
        return firstOfData(sample);
      }
      sheet.warn(
          first.line(),
          "taking this row as a header, though it could be data; say --header yes or --header no");
    }
    if (titles > 0) {
      sheet.warn(sample.get(0).line(), "skipping what stands above the header, as a title");
    }
    header = first;
    firstLine = first.line();
    return first;
  }

  /** Without a header, a narrow row may be faulty data, so only comments are skipped. */
  private Row firstOfData(List<Row> sample) {
    int comments = (int) sample.stream().limit(titles(sample)).takeWhile(Row::isComment).count();
    if (comments > 0) {
      sheet.warn(sample.get(0).line(), "skipping the comments above the table");
    }
    Row first = sample.get(comments);
    firstLine = first.line();
    return first;
  }

  /** The number of rows at the top that are narrower than the table. */
  private static int titles(List<Row> sample) {
    Row typical = sample.get(sample.size() / 2);
    int widest = sample.stream().mapToInt(Row::filled).max().orElse(0);
    int titles = 0;
    while (titles < sample.size() / 2) {
      Row row = sample.get(titles);
      boolean lone = row.filled() == 1 && widest > 1;
      if (!lone && row.cells().length >= typical.extent()) {
        break;
      }
      titles++;
    }
    return titles;
  }

  private void survey(Rows rows, Row top) {
    int width = top.cells().length;
    for (int i = 0; i < width; i++) {
      columns.add(new Column(i, sheet));
    }
    boolean repeated = false;
    Row last = top;
    for (Row row : rows) {
      if (isData(row)) {
        checkWidth(row, top);
        last = row;
        for (Column column : columns) {
          column.survey(row);
        }
      } else if (row.line() > top.line() && !repeated) {
        repeated = true;
        sheet.warn(row.line(), "skipping the header where it comes again");
      }
    }
    if (last.cell(0).matches("(?i)(grand |sub)?totals?:?|sum:?")) {
      sheet.warn(
          last.line(), "this row looks like a total, but is loaded as a fact like the others");
    }
    while (isMargin(columns.get(columns.size() - 1), top)) {
      columns.remove(columns.size() - 1);
    }
    while (isMargin(columns.get(0), top)) {
      columns.remove(0);
    }
  }

  private static boolean isMargin(Column column, Row top) {
    return column.isEmpty() && top.cell(column.index()).isEmpty();
  }

  private void checkWidth(Row row, Row top) {
    if (row.extent() > top.cells().length || row.cells().length < top.extent()) {
      throw sheet.error(
          row.line(),
          "this row has %d %s, but line %d has %d; add the missing separators, or put quotes around a cell that holds one"
              .formatted(
                  row.cells().length,
                  row.cells().length == 1 ? "cell" : "cells",
                  top.line(),
                  top.cells().length));
    }
  }

  private void settleDecimalMarks(Separator separator, String decimal) {
    Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    for (Column column : columns) {
      shown.addAll(column.marksShown());
    }
    DecimalMark chosen =
        decimal.isEmpty() ? null : DecimalMark.valueOf(decimal.toUpperCase(Locale.ROOT));
    for (Column column : columns) {
      column.settle(chosen, shown, separator != Separator.SEMICOLON);
    }
  }
}
