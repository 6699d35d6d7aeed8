package org.tclp.engine.internal.program;

import java.util.Arrays;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.index.Cursor;
import org.tclp.engine.internal.index.RowIndex;
import org.tclp.engine.internal.store.Templates;

/**
 * The clauses of a predicate that has only ground facts, as the rows of one array. A join reads
 * them without a visit to each clause, which is most of its cost otherwise.
 */
public final class Facts {
  private final RowIndex index;
  private final int arity;
  private final Places places = new Places();
  private Term[] cells = {};
  private int size;

  Facts(RowIndex index, int arity) {
    this.index = index;
    this.arity = arity;
  }

  static boolean isGroundFact(Clause clause) {
    return clause.slots() == 0 && clause.code() == null && clause.isFact();
  }

  void add(Clause fact) {
    if ((size + 1) * arity > cells.length) {
      cells = Arrays.copyOf(cells, (size + size / 2 + 1) * arity);
    }
    System.arraycopy(fact.head(), 0, cells, size++ * arity, arity);
    places.add(fact.place());
  }

  Term cell(int row, int column) {
    return cells[row * arity + column];
  }

  /** A new clause that says what a row does. */
  Clause clause(int row) {
    Term[] head = Arrays.copyOfRange(cells, row * arity, (row + 1) * arity);
    return new Clause(head, Atom.TRUE, 0, null, places.get(row));
  }

  /** The number of rows. Those that are added later get higher numbers. */
  public int size() {
    return size;
  }

  /** The rows that may match dereferenced arguments. */
  public Cursor select(Term[] arguments) {
    return index.select(arguments);
  }

  /** The cursor's next row below {@code end} that no argument plainly rules out. */
  public int nextMatch(Cursor cursor, int end, Term[] arguments) {
    int row = cursor.takeBelow(end);
    while (row != Cursor.END && !Candidates.mayMatch(cells, row * arity, arguments)) {
      row = cursor.takeBelow(end);
    }
    return row;
  }

  /** Unifies the arguments with a row, and propagates. */
  public boolean unify(int row, Term[] arguments, Bindings bindings) {
    return Templates.unifyRow(cells, row * arity, arguments, bindings);
  }
}
