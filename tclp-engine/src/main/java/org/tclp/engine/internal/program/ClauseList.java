package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.index.RowIndex;
import org.tclp.engine.internal.index.Rows;

/** Clauses in order, indexed. Those put in front have negative numbers. Erased ones stay. */
final class ClauseList implements Rows {
  final RowIndex index = new RowIndex(this);
  private final int arity;
  private final List<Clause> front = new ArrayList<>(0);
  private final List<Clause> back = new ArrayList<>(2);

  /** How often a call has had to step over an erased clause. */
  int wastedSteps;

  /** The same clauses, while all are ground facts that were added at the end. */
  @Nullable Facts facts;

  ClauseList(int arity) {
    this.arity = arity;
    facts = new Facts(index, arity);
  }

  void add(Clause clause, boolean atEnd) {
    facts = atEnd && Facts.isGroundFact(clause) ? facts : null;
    if (facts != null) {
      facts.add(clause);
    }
    (atEnd ? back : front).add(clause);
    index.add(atEnd ? end() - 1 : first());
  }

  int first() {
    return -front.size();
  }

  int end() {
    return back.size();
  }

  Clause get(int row) {
    return row >= 0 ? back.get(row) : front.get(-row - 1);
  }

  @Override
  public int width() {
    return arity;
  }

  @Override
  public Term cell(int row, int column) {
    return get(row).head()[column];
  }
}
