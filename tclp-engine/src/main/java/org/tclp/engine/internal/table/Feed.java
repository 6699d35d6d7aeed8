package org.tclp.engine.internal.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.index.Cursor;
import org.tclp.engine.internal.index.RowIndex;
import org.tclp.engine.internal.index.Rows;

/**
 * The answers of a running table that its consumers may take, in the order in which they were
 * released. Its rows are places in that order.
 */
public final class Feed implements Rows {
  private final AnswerTable table;
  private final RowIndex index = new RowIndex(this);

  /** By place, the answer's number. Null while they are the same. */
  private int @Nullable [] answers;

  private int end;

  public Feed(AnswerTable table) {
    this.table = table;
  }

  /** Gives an answer the next place, and wakes the consumers that it may suit. */
  public void release(int answer) {
    if (answers == null && answer >= end) {
      end = answer;
    } else {
      if (answers == null) {
        answers = new int[end];
        Arrays.setAll(answers, place -> place);
      }
      answers = end < answers.length ? answers : Arrays.copyOf(answers, end + end / 2 + 1);
      answers[end] = answer;
    }
    index.add(end++);
  }

  /** Above every place that is taken. */
  public int end() {
    return end;
  }

  public int answerAt(int place) {
    return answers == null ? place : answers[place];
  }

  /** The places, now and later, of the answers that may unify with a consumer's values. */
  public Cursor follow(Term[] values) {
    return index.follow(values);
  }

  @Override
  public int width() {
    return table.width();
  }

  @Override
  public Term cell(int row, int column) {
    return table.cell(answerAt(row), column);
  }
}
