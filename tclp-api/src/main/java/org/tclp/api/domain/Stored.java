package org.tclp.api.domain;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;

/**
 * A plain constraint as a table holds it.
 *
 * @param slots those that are known to be values, whether or not the goals mention them
 * @param goals the constraint printed, by which it is renamed and instantiated
 */
record Stored<C>(C constraint, Set<Slot> slots, List<Struct> goals) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stored<?> that
        && slots.equals(that.slots)
        && constraint.equals(that.constraint);
  }

  @Override
  public int hashCode() {
    return 31 * constraint.hashCode() + slots.hashCode();
  }
}
