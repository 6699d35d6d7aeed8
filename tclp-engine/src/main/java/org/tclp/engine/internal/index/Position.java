package org.tclp.engine.internal.index;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** A place in a tuple: a column, and the arguments that lead down from it. */
record Position(int column, int[] steps) {
  Position child(int argument) {
    int[] longer = Arrays.copyOf(steps, steps.length + 1);
    longer[steps.length] = argument;
    return new Position(column, longer);
  }

  /** As {@link #in(Term)}, from a whole tuple. */
  @Nullable Term in(Term[] tuple) {
    return in(tuple[column]);
  }

  /** The subterm here, or a variable on the way to it, or null if the term ends too early. */
  @Nullable Term in(Term cell) {
    Term term = cell;
    for (int step : steps) {
      if (!(term instanceof Struct struct)) {
        return isOpen(term) ? term : null;
      }
      if (step >= struct.arity()) {
        return null;
      }
      term = struct.arg(step);
    }
    return term;
  }

  static boolean isOpen(@Nullable Term term) {
    return term instanceof Var || term instanceof Slot;
  }

  /** Adds a constant, or the functor of a compound term, to a key. */
  static int extend(int key, @Nullable Term term) {
    int symbol =
        term instanceof Struct struct
            ? struct.name().hashCode() + struct.arity()
            : Objects.hashCode(term);
    return Terms.mix(key, symbol);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that
        && column == that.column
        && Arrays.equals(steps, that.steps);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(steps) + column;
  }
}
