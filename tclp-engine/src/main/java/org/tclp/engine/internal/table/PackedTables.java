package org.tclp.engine.internal.table;

import java.util.Arrays;
import org.tclp.api.term.Term;

/** Small tables of ground answers that no longer change, by number. Each costs one array. */
public final class PackedTables {
  private static final int MOST_LIVE = 4;

  /** Leaves a bit for each row, and one more that marks their end. */
  private static final int MOST_ROWS = Integer.SIZE - 2;

  private final int width;
  private Term[][] cells = {};

  /**
   * By table: a bit for each removed row, and above them the highest bit, at the number of rows.
   */
  private int[] rows = {};

  public PackedTables(int width) {
    this.width = width;
  }

  /** Keeps a copy of a table, unless it is too large or has variables. */
  public boolean pack(int number, AnswerTable table) {
    if (table.size() > MOST_ROWS
        || table.size() - table.removedCount() > MOST_LIVE
        || !table.isGround()) {
      return false;
    }
    if (number >= rows.length) {
      rows = Arrays.copyOf(rows, number + number / 2 + 1);
      cells = Arrays.copyOf(cells, rows.length);
    }
    Term[] all = new Term[table.size() * width];

    cells[number] = all;
    rows[number] = 1 << table.size();
    for (int row = 0; row < table.size(); row++) {
      rows[number] |= table.isRemoved(row) ? 1 << row : 0;
      for (int column = 0; column < width; column++) {
        all[row * width + column] = table.cell(row, column);
      }
    }
    return true;
  }

  /** Fills an empty table with the rows of one that was packed. */
  public void unpack(int number, AnswerTable table) {
    int size = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(rows[number]);
    table.adopt(cells[number], size);
    for (int row = 0; row < size; row++) {
      if ((rows[number] & (1 << row)) != 0) {
        table.remove(row);
      }
    }
  }
}
