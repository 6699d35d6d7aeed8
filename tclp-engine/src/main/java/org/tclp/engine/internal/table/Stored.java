package org.tclp.engine.internal.table;

import java.util.List;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Tuple;

/** A tuple as an index sees it. */
public final class Stored implements TermIndex.Entry {
  public final Tuple tuple;
  private final Domains domains;

  /** Its number if it is a saved answer, or else -1. */
  public final int row;

  boolean removed;

  public Stored(Tuple tuple, Domains domains) {
    this(tuple, -1, domains);
  }

  Stored(Tuple tuple, int row, Domains domains) {
    this.tuple = tuple;
    this.row = row;
    this.domains = domains;
  }

  @Override
  public Term[] terms() {
    return tuple.terms();
  }

  @Override
  public Bounds bounds(int slot) {
    return domains.bounds(tuple, slot);
  }

  @Override
  public List<LinearForm> relations() {
    return domains.relations(tuple);
  }

  @Override
  public Bounds bounds(LinearForm relation, Term[] arguments) {
    return domains.bounds(tuple, relation, arguments);
  }

  @Override
  public boolean isRemoved() {
    return removed;
  }
}
