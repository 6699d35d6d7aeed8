package org.tclp.gaporder.internal;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;

/** Differences whose nodes stand for terms: those of a live store, or of a stored zone. */
interface Located extends Differences {
  /** The point of a term, or null if the term need not be an integer. */
  @Nullable Point pointOf(Term term);
}
