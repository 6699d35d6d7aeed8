package org.tclp.engine.internal.index;

import org.tclp.api.term.Term;

/** Numbered tuples of stored terms, all of one width. */
public interface Rows {
  int width();

  Term cell(int row, int column);
}
