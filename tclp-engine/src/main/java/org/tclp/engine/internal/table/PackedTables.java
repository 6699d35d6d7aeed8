package org.tclp.engine.internal.table;

import java.util.stream.IntStream;
import org.tclp.api.term.Term;

/**
 * Small tables of ground answers that no longer change. Each is one run of cells, and is known by
 * where that starts: its id, its rows' states, the constants of its call, and its answers.
 */
public final class PackedTables {
  /** In place of a table's start. */
  public static final int NONE = -1;

  private static final int MOST_LIVE = 4;

  /** The states are a bit for each removed row, and above them one at the number of rows. */
  private static final int MOST_ROWS = Integer.SIZE - 2;

  private static final int MOST_CELLS = 1 << 30;
  private static final int STATES = 1;
  private static final int KEY = 2;

  private final Cells cells = new Cells();
  private final int keyWidth;
  private final int width;

  public PackedTables(int keyWidth, int width) {
    this.keyWidth = keyWidth;
    this.width = width;
  }

  /**
   * Keeps a copy of a table, and gives its start; {@link #NONE} if it is large or has variables.
   */
  public int pack(int id, Term[] key, AnswerTable table) {
    int start = cells.size();
    if (table.size() > MOST_ROWS || !table.isGround() || start > MOST_CELLS) {
      return NONE;
    }
    int removed = 0;
    for (int row = 0; row < table.size(); row++) {
      removed |= table.isRemoved(row) ? 1 << row : 0;
    }
    if (table.size() - Integer.bitCount(removed) > MOST_LIVE) {
      return NONE;
    }
    cells.add(id);
    cells.add(removed | 1 << table.size());
    for (Term constant : key) {
      cells.add(constant);
    }
    for (int row = 0; row < table.size(); row++) {
      for (int column = 0; column < width; column++) {
        cells.add(table.cell(row, column));
      }
    }
    return start;
  }

  /** The starts of all the tables. */
  public IntStream starts() {
    return IntStream.iterate(
        0, start -> start < cells.size(), start -> start + KEY + keyWidth + rows(start) * width);
  }

  public int id(int start) {
    return cells.intAt(start);
  }

  public Term key(int start, int index) {
    return cells.constantAt(start + KEY + index);
  }

  public boolean hasKey(int start, Term[] key) {
    for (int i = 0; i < keyWidth; i++) {
      if (!cells.has(start + KEY + i, key[i])) {
        return false;
      }
    }
    return true;
  }

  /** Fills an empty table with the rows of one that was packed. */
  public void unpack(int start, AnswerTable table) {
    Term[] all = new Term[rows(start) * width];
    for (int i = 0; i < all.length; i++) {
      all[i] = cells.constantAt(start + KEY + keyWidth + i);
    }
    table.adopt(all, rows(start));
    for (int row = 0; row < table.size(); row++) {
      if ((cells.intAt(start + STATES) & 1 << row) != 0) {
        table.remove(row);
      }
    }
  }

  private int rows(int start) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(cells.intAt(start + STATES));
  }
}
