package org.tclp.engine.internal.forest;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;

/** Keeps a running table's ground answers free of repeats. */
final class GroundAnswers {
  static final int NONE = -1;

  /** Stands for an answer whose number is not known. */
  private static final int SOME = Integer.MAX_VALUE;

  private static final int MATRIX_AT = 1 << 15;

  private final AnswerTable table;
  private boolean needsNumbers;
  private HashedRows hashed;

  /** Stands in for {@link #hashed} in a large table of pairs. It knows no answer's number. */
  private @Nullable PairMatrix pairs;

  /** With {@code needsNumbers}, {@link #saveIfNew} tells which answer a repeat is equal to. */
  GroundAnswers(AnswerTable table, boolean needsNumbers) {
    this.table = table;
    this.needsNumbers = needsNumbers;
    hashed = new HashedRows(table);
  }

  /** Appends an answer to the table and gives {@link #NONE}, unless an equal one is there. */
  int saveIfNew(Term[] terms) {
    PairMatrix matrix = pairs;
    if (matrix != null) {
      if (!matrix.add(terms[0], terms[1])) {
        return SOME;
      }
      if (matrix.isSparse(table.append(terms))) {
        leaveMatrix();
      }
      return NONE;
    }
    int hash = HashedRows.hash(terms);
    int same = hashed.find(terms, hash);
    if (same == NONE) {
      hashed.add(terms, hash, table.append(terms));
      // A table that is sparse at first may fill up, so it is tried each time that it has doubled.
      boolean isDue = table.size() >= MATRIX_AT && Integer.bitCount(table.size()) == 1;
      if (isDue && terms.length == 2 && !needsNumbers) {
        tryMatrix();
      }
    }
    return same;
  }

  /** The table is about to hold other answers too, and may remove these. */
  void expectGeneralAnswers() {
    needsNumbers = true;
    if (pairs != null) {
      leaveMatrix();
    }
  }

  /** The number of an equal answer, or {@link #NONE}. Only after {@link #expectGeneralAnswers}. */
  int find(Term[] terms) {
    return hashed.find(terms, HashedRows.hash(terms));
  }

  private void tryMatrix() {
    PairMatrix matrix = new PairMatrix();
    for (int row = 0; row < table.size() && !matrix.isSparse(table.size()); row++) {
      matrix.add(table.cell(row, 0), table.cell(row, 1));
    }
    if (!matrix.isSparse(table.size())) {
      pairs = matrix;
      hashed = new HashedRows(table);
    }
  }

  private void leaveMatrix() {
    pairs = null;
    for (int row = 0; row < table.size(); row++) {
      Term[] terms = table.tuple(row).terms();
      hashed.add(terms, HashedRows.hash(terms), row);
    }
  }
}
