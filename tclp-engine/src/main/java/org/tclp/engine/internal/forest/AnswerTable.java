package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.index.RowIndex;
import org.tclp.engine.internal.index.Rows;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;

/**
 * The answers of one generator, numbered in the order of their coming. An answer is a row of values
 * for the call's variables; a ground one is nothing more than that.
 */
final class AnswerTable implements Rows {
  private static final Term[] NO_CELLS = {};
  private static final Tuple[] ALL_GROUND = {};

  private final Generator generator;
  private final int width;
  private Term[] cells = NO_CELLS;

  /** By row, the answers that are not ground. */
  private @Nullable Tuple[] general = ALL_GROUND;

  private int size;
  private @Nullable BitSet removed;
  private @Nullable RowIndex byArguments;
  private @Nullable Admission admission;

  AnswerTable(Generator generator, int width) {
    this.generator = generator;
    this.width = width;
  }

  /** Offers the live values of the call's variables. True if that gave a new answer. */
  boolean offer(Term[] values, Stores stores) {
    if (admission == null) {
      admission = generator.tabled.admission(generator);
    }
    return admission.offer(values, stores);
  }

  int size() {
    return size;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public Term cell(int row, int column) {
    return cells[row * width + column];
  }

  Tuple tuple(int row) {
    Tuple tuple = row < general.length ? general[row] : null;
    return tuple != null
        ? tuple
        : new Tuple(Arrays.copyOfRange(cells, row * width, (row + 1) * width), 0);
  }

  boolean isRemoved(int row) {
    return removed != null && removed.get(row);
  }

  /** Saves a ground answer, and returns its number. The array is copied. */
  int append(Term[] terms) {
    int start = size * width;
    if (start + width > cells.length) {
      cells = Arrays.copyOf(cells, Math.max(width, 2 * cells.length));
    }
    System.arraycopy(terms, 0, cells, start, width);
    int row = size++;
    if (byArguments != null) {
      byArguments.add(row);
    }
    return row;
  }

  /** Saves any answer, and returns its number. */
  int append(Tuple answer) {
    if (!answer.isGround()) {
      general = size < general.length ? general : Arrays.copyOf(general, 2 * size + 1);
      general[size] = answer;
    }
    return append(answer.terms());
  }

  void remove(int row) {
    removed = removed == null ? new BitSet() : removed;
    removed.set(row);
  }

  /** Finds the answers that may unify with a consumer's arguments. */
  RowIndex index() {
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

  /** Adds an answer to a consumer's store. False if they contradict, or the answer was removed. */
  boolean apply(int row, Term[] variables, Stores stores) {
    if (isRemoved(row)) {
      return false;
    }
    boolean fits = conjoin(row, variables, stores);
    if (generator.tabled.tracer != null) {
      Term call = Terms.substitute(generator.call().term(), variables);
      generator.tabled.tracer.answerTried(generator, row, call, fits);
    }
    return fits;
  }

  /** As {@link #apply}, but not as a step of the search. */
  boolean conjoin(int row, Term[] variables, Stores stores) {
    Bindings bindings = stores.bindings();
    Tuple answer = row < general.length ? general[row] : null;
    if (answer != null) {
      Term[] values = new Term[answer.slots()];
      return Templates.unifyAll(answer.terms(), variables, values, bindings)
          && stores.conjoin(answer, values);
    }
    for (int column = 0, cell = row * width; column < width; column++, cell++) {
      if (!bindings.unify(variables[column], cells[cell])) {
        return false;
      }
    }
    return bindings.propagate();
  }

  /** No answer will come any more. This frees the consumers too, which the index holds. */
  void freeze() {
    admission = null;
    byArguments = null;
  }
}
