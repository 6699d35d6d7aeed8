package org.tclp.engine.internal.table;

import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.ConstraintPool;

/** Numbers rows of constants in the order of their coming, and finds them by a hash. */
public final class KeyedRows {
  private final AnswerTable rows;
  private final HashedRows hashed;

  public KeyedRows(int width) {
    rows = new AnswerTable(width, new ConstraintPool());
    hashed = new HashedRows(rows);
  }

  /** The number of an equal row, or -1. */
  public int find(Term[] constants) {
    return hashed.find(constants, HashedRows.hash(constants));
  }

  /** Adds a row that is not there. The array is copied. */
  public int add(Term[] constants) {
    int row = rows.append(constants);
    hashed.add(constants, HashedRows.hash(constants), row);
    return row;
  }
}
