package org.tclp.engine.internal.load;

import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.syntax.ReadTerm;

/**
 * A clause, directive or query with the database's names for its predicates, and the text that it
 * came from.
 */
public record Linked(Rule rule, ReadTerm read, @Nullable Linker linker) {
  /** Where a part of it was written. */
  public Place placeOf(Term part) {
    return read.placeOf(linker == null ? part : linker.origin(part));
  }
}
