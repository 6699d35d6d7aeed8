package org.tclp.engine.internal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * What a {@link Tuple} has for the domain of terms if goals wait in it. Such a tuple is never
 * ground.
 *
 * @param constraint the domain's own, or null for none
 * @param goals calls of {@code freeze/2} and {@code when/2}, over slots
 */
record WithGoals(@Nullable Object constraint, List<Term> goals) {
  /** The goals of a tuple. */
  static List<Term> goalsOf(Tuple tuple) {
    return tuple.isConstrained() && tuple.constraints()[Domains.TERMS] instanceof WithGoals both
        ? both.goals
        : List.of();
  }

  /**
   * Whether each goal of {@code general} waits in {@code specific} too, given the values of its
   * slots.
   */
  static boolean entails(Tuple specific, Tuple general, Term[] values) {
    for (Term goal : goalsOf(general)) {
      if (!goalsOf(specific).contains(Terms.substitute(goal, values))) {
        return false;
      }
    }
    return true;
  }
}
