package org.tclp.engine.event;

import java.util.List;
import java.util.function.Supplier;
import org.tclp.api.Place;

/** What takes a branch to its next node (Definition 10). */
public sealed interface Cause {
  /** The root of a query's tree or a generator's. */
  record Root() implements Cause {}

  /** A literal is resolved with the clause at that place. */
  record Clause(Place place, boolean isFact) implements Cause {}

  /** A tabled literal is resolved with an answer. */
  record Answer(Table generator, int number) implements Cause {}

  /**
   * A table is negated, by {@code tnot/1} or {@code not_exists/1}.
   *
   * @param isDelayed whether the branch went on without knowing that the negation is true
   * @param undefined once the table is complete, the numbers of the undefined answers that leave
   *     the negation undecided
   */
  record Negation(Table generator, boolean isDelayed, Supplier<List<Integer>> undefined)
      implements Cause {}

  /** A constraint is added to the store. */
  record Constraint() implements Cause {}

  /** A built-in, a predicate of the library or a {@code \+} succeeds. */
  record Builtin() implements Cause {}
}
