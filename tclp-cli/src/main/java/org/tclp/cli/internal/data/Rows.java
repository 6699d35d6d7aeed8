package org.tclp.cli.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The records of a sheet that hold something. Each iteration parses the text anew. */
record Rows(Sheet sheet, Separator separator) implements Iterable<Row> {
  static final int SAMPLE = 200;

  /** The first rows, by which the form of the table is judged. */
  List<Row> sample() {
    List<Row> sample = new ArrayList<>();
    for (Iterator<Row> all = iterator(); sample.size() < SAMPLE && all.hasNext(); ) {
      sample.add(all.next());
    }
    return sample;
  }

  @Override
  public Iterator<Row> iterator() {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator.character())
            .setIgnoreSurroundingSpaces(true)
            .get();
    try {
      return new Cursor(CSVParser.parse(sheet.text(), format), sheet, separator == Separator.SPACE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Cursor implements Iterator<Row> {
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final Sheet sheet;
    private final boolean spaced;
    private @Nullable Row ahead;

    Cursor(CSVParser parser, Sheet sheet, boolean spaced) {
      this.spaced = spaced;
      this.parser = parser;
      this.sheet = sheet;
      records = parser.iterator();
    }

    @Override
    public boolean hasNext() {
      while (ahead == null) {
        sheet.checkStop();
        int line = (int) parser.getCurrentLineNumber() + 1;
        try {
          if (!records.hasNext()) {
            return false;
          }
        } catch (UncheckedIOException e) {
          throw sheet.error(
              line,
              "a quoted cell is not closed, or has text after its closing quote;"
                  + " put quotes around the whole cell, and write a quote inside it twice");
        }
        String[] cells = records.next().values();
        for (int i = 0; i < cells.length; i++) {
          cells[i] = trim(cells[i]);
        }
        Row row = new Row(line, spaced ? Spaces.words(cells) : cells);
        boolean declaration = line == 1 && Separator.declaredIn(sheet) != null;
        ahead = declaration || row.extent() == 0 ? null : row;
      }
      return true;
    }

    @Override
    public Row next() {
      Row row = hasNext() ? ahead : null;
      if (row == null) {
        throw new NoSuchElementException();
      }
      ahead = null;
      return row;
    }
  }

  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isInvisible(cell.charAt(start))) {
      start++;
    }
    while (start < end && isInvisible(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isInvisible(char next) {
    return next <= ' ' || Character.isSpaceChar(next) || next == '\u200B' || next == '\uFEFF';
  }
}
