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

  /** Null for one of the {@link #leading} facts, until somebody needs it as a clause. */
  private final List<@Nullable Clause> back = new ArrayList<>(2);

  /** The ground facts that were added at the end before any other clause came. */
  private final Facts leading;

  /** How often a call has had to step over an erased clause. */
  int wastedSteps;

  /** The same clauses, while all are ground facts that were added at the end. */
  @Nullable Facts facts;

  ClauseList(int arity) {
    this.arity = arity;
    leading = new Facts(index, arity);
    facts = leading;
  }

  /** A list of the very same clauses, which running calls may share. */
  ClauseList(int arity, List<Clause> clauses) {
    this(arity);
    for (Clause clause : clauses) {
      add(clause, true);
      back.set(end() - 1, clause);
    }
  }

  void add(Clause clause, boolean atEnd) {
    facts = atEnd && Facts.isGroundFact(clause) ? facts : null;
    if (!atEnd) {
      front.add(clause);
    } else if (facts == null) {
      back.add(clause);
    } else {
      facts.add(clause);
      back.add(null);
    }
    index.add(atEnd ? end() - 1 : first());
  }

  int first() {
    return -front.size();
  }

  int end() {
    return back.size();
  }

  Clause get(int row) {
    Clause clause = row >= 0 ? back.get(row) : front.get(-row - 1);
    if (clause == null) {
      clause = leading.clause(row);
      back.set(row, clause);
    }
    return clause;
  }

  boolean isLeadingFact(int row) {
    return row >= 0 && row < leading.size();
  }

  @Override
  public int width() {
    return arity;
  }

  @Override
  public Term cell(int row, int column) {
    return isLeadingFact(row) ? leading.cell(row, column) : get(row).head()[column];
  }
}
