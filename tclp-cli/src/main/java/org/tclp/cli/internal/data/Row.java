package org.tclp.cli.internal.data;

/**
 * The cells of one record, without the spaces around them.
 *
 * @param line where it starts, counted from 1
 */
record Row(int line, String[] cells) {
  String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  boolean isComment() {
    return cells.length == 1 && cells[0].startsWith("#");
  }

  /** The number of cells that hold something. */
  int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** The number of cells up to the last that holds something. */
  int extent() {
    int extent = cells.length;
    while (extent > 0 && cells[extent - 1].isEmpty()) {
      extent--;
    }
    return extent;
  }
}
