package org.tclp.engine.internal.bottomup;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.store.Tuple;

/**
 * One side of the alternating fixpoint: the facts that are surely true, or those that may be. Each
 * side judges its negations by the other.
 */
final class Interpretation {
  /** Null while nothing is known to be false. */
  @Nullable Interpretation opposite;

  private final Map<Predicate, Extent> extents;
  private final Map<Predicate, Extent> drafts;
  private final boolean takesUndefined;

  /** The true facts of those relations. */
  Interpretation(Map<Predicate, Extent> extents) {
    this(extents, Map.of(), false);
  }

  private Interpretation(
      Map<Predicate, Extent> extents, Map<Predicate, Extent> drafts, boolean takesUndefined) {
    this.extents = extents;
    this.drafts = drafts;
    this.takesUndefined = takesUndefined;
  }

  /** The other side of the true facts. It has no facts yet for some predicates. */
  Interpretation possible(Collection<Predicate> afresh) {
    Map<Predicate, Extent> empty = new HashMap<>();
    afresh.forEach(predicate -> empty.put(predicate, extentOf(predicate).draft()));
    Interpretation possible = new Interpretation(extents, empty, true);
    possible.opposite = this;
    return possible;
  }

  boolean stores(Predicate predicate) {
    return extents.containsKey(predicate);
  }

  Extent extentOf(Predicate predicate) {
    return Objects.requireNonNull(drafts.getOrDefault(predicate, extents.get(predicate)));
  }

  boolean holds(Rows.Row row) {
    return !row.removed && (takesUndefined || !row.undefined);
  }

  /** The facts that may unify with a call. */
  List<Tuple> facts(Predicate predicate, Term[] arguments) {
    return extentOf(predicate).rows.candidates(arguments).stream()
        .flatMap(List::stream)
        .filter(this::holds)
        .map(row -> row.fact)
        .toList();
  }
}
