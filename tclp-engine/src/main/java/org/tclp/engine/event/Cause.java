package org.tclp.engine.event;

import org.tclp.api.Place;

/** What takes a branch to its next node (Definition 10). */
public sealed interface Cause {
  /** The root of a query's tree or a generator's. */
  record Root() implements Cause {}

  /** A literal is resolved with the clause at that place. */
  record Clause(Place place, boolean isFact) implements Cause {}

  /** A tabled literal is resolved with an answer. */
  record Answer(Table generator, int number) implements Cause {}

  /** A constraint is added to the store. */
  record Constraint() implements Cause {}

  /** A built-in, a predicate of the library or a negation succeeds. */
  record Builtin() implements Cause {}
}
