package org.tclp.engine.internal.table;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;

/** Keeps a running table's ground answers free of repeats. */
final class GroundAnswers {
  private static final int MATRIX_AT = 1 << 8;

  private final AnswerTable table;
  private HashedRows hashed;

  /** Stands in for {@link #hashed} in a large table of pairs. It knows no answer's number. */
  private @Nullable PairMatrix pairs;

  /**
   * While there is a matrix: the rows below this are hashed too, because numbers were asked for.
   */
  private int hashedRows;

  GroundAnswers(AnswerTable table) {
    this.table = table;
    hashed = new HashedRows(table);
  }

  /** Appends an answer to a table of ground ones, unless an equal one is there. */
  boolean saveIfNew(Term[] terms) {
    PairMatrix matrix = pairs;
    if (matrix != null) {
      if (!matrix.add(terms[0], terms[1])) {
        return false;
      }
      if (matrix.isSparse(table.append(terms))) {
        leaveMatrix();
      }
      return true;
    }
    int hash = HashedRows.hash(terms);
    if (hashed.find(terms, hash) >= 0) {
      return false;
    }
    hashed.add(terms, hash, table.append(terms));
    // A table that is sparse at first may fill up, so it is tried each time that it has doubled.
    if (table.size() >= MATRIX_AT && Integer.bitCount(table.size()) == 1 && terms.length == 2) {
      tryMatrix();
    }
    return true;
  }

  /** Takes in a row that was appended to a table with other answers too. */
  void add(Term[] terms, int row) {
    hashed.add(terms, HashedRows.hash(terms), row);
  }

  /** The number of an equal answer that has not been removed, or -1. */
  int find(Term[] terms) {
    catchUp();
    return hashed.find(terms, HashedRows.hash(terms));
  }

  /** The matrix can neither remove a pair nor skip a row. */
  void leaveMatrix() {
    catchUp();
    pairs = null;
  }

  private void catchUp() {
    for (; pairs != null && hashedRows < table.size(); hashedRows++) {
      add(table.tuple(hashedRows).terms(), hashedRows);
    }
  }

  private void tryMatrix() {
    PairMatrix matrix = new PairMatrix();
    for (int row = 0; row < table.size() && !matrix.isSparse(table.size()); row++) {
      matrix.add(table.cell(row, 0), table.cell(row, 1));
    }
    if (!matrix.isSparse(table.size())) {
      pairs = matrix;
      hashed = new HashedRows(table);
      hashedRows = 0;
    }
  }
}
