package org.tclp.engine.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.index.RowIndex;
import org.tclp.engine.internal.index.Rows;
import org.tclp.engine.internal.store.ConstraintPool;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;

/**
 * The answers of one call, numbered in the order of their coming. An answer is a row of values for
 * the call's variables; a ground one is nothing more than that.
 */
public final class AnswerTable implements Rows {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_ROWS = 1 << PAGE_BITS;
  private static final Term[][] NO_PAGES = {{}};
  private static final Tuple[] ALL_GROUND = {};

  private final ConstraintPool pool;
  private final int width;

  /** The rows, in pages, so that a large table is never copied. Only the first page grows. */
  private Term[][] pages = NO_PAGES;

  /** By row, the slots and constraints of the answers that are not ground, without terms. */
  private @Nullable Tuple[] general = ALL_GROUND;

  private int size;
  private @Nullable BitSet removed;
  private @Nullable RowIndex byArguments;

  public AnswerTable(int width, ConstraintPool pool) {
    this.pool = pool;
    this.width = width;
  }

  public int size() {
    return size;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public Term cell(int row, int column) {
    return pages[row >>> PAGE_BITS][startOf(row) + column];
  }

  /** What a row has in some columns. */
  public Term[] cells(int row, int[] columns) {
    Term[] cells = new Term[columns.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(row, columns[i]);
    }
    return cells;
  }

  private int startOf(int row) {
    return (row & (PAGE_ROWS - 1)) * width;
  }

  public Tuple tuple(int row) {
    Term[] terms = new Term[width];
    System.arraycopy(pages[row >>> PAGE_BITS], startOf(row), terms, 0, width);
    Tuple constraints = row < general.length ? general[row] : null;
    return constraints == null ? new Tuple(terms, 0) : constraints.withTerms(terms);
  }

  /** Whether no answer has a variable. */
  public boolean isGround() {
    return general.length == 0;
  }

  public boolean isRemoved(int row) {
    return removed != null && removed.get(row);
  }

  /** The one answer that has not been removed, or -1 if there are more or none. */
  public int soleAnswer() {
    int first = removed == null ? 0 : removed.nextClearBit(0);
    int second = removed == null ? 1 : removed.nextClearBit(first + 1);
    return first < size && second >= size ? first : -1;
  }

  /** Takes over less than a page of ground rows. */
  void adopt(Term[] cells, int rows) {
    pages = new Term[][] {cells};
    size = rows;
  }

  /** Saves a ground answer, and returns its number. The array is copied. */
  public int append(Term[] terms) {
    int row = size;
    int start = startOf(row);
    if (row >>> PAGE_BITS == pages.length || start + width > pages[row >>> PAGE_BITS].length) {
      makeRoom();
    }
    Term[] page = pages[row >>> PAGE_BITS];
    for (int column = 0; column < width; column++) {
      page[start + column] = terms[column];
    }
    size++;
    if (byArguments != null) {
      byArguments.add(row);
    }
    return row;
  }

  private void makeRoom() {
    if (size < PAGE_ROWS) {
      Term[] larger = new Term[Math.max(1, 2 * size) * width];
      System.arraycopy(pages[0], 0, larger, 0, size * width);
      pages = new Term[][] {larger};
    } else {
      Term[][] more = Arrays.copyOf(pages, pages.length + 1);
      more[pages.length] = new Term[PAGE_ROWS * width];
      pages = more;
    }
  }

  /** Saves any answer, and returns its number. */
  public int append(Tuple answer) {
    if (!answer.isGround()) {
      general = size < general.length ? general : Arrays.copyOf(general, 2 * size + 1);
      general[size] = pool.withoutTerms(answer);
    }
    return append(answer.terms());
  }

  public void remove(int row) {
    removed = removed == null ? new BitSet() : removed;
    removed.set(row);
  }

  /** Finds the answers that may unify with a consumer's arguments. */
  public RowIndex index() {
    if (byArguments == null) {
      RowIndex index = new RowIndex(this);
      for (int row = 0; row < size; row++) {
        if (!isRemoved(row)) {
          index.add(row);
        }
      }
      byArguments = index;
    }
    return byArguments;
  }

  /** Adds an answer to a consumer's store. False if they contradict. */
  public boolean conjoin(int row, Term[] variables, Stores stores) {
    Bindings bindings = stores.bindings();
    Tuple constraints = row < general.length ? general[row] : null;
    Term[] page = pages[row >>> PAGE_BITS];
    int start = startOf(row);
    if (constraints == null) {
      return Templates.unifyRow(page, start, variables, bindings);
    }
    Term[] values = new Term[constraints.slots()];
    for (int column = 0; column < width; column++) {
      if (!Templates.unify(page[start + column], variables[column], values, bindings)) {
        return false;
      }
    }
    return stores.conjoin(constraints, values);
  }
}
