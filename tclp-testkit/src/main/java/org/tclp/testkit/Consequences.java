package org.tclp.testkit;

import java.util.List;
import java.util.Optional;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * Says whether a goal follows from others, without asking the domain's entailment: by the sample
 * points, or else by posting the opposite of a numeric relation.
 */
final class Consequences {
  private Consequences() {}

  /** Whether the goal follows from the premises, which the world holds. Empty if not known. */
  static <C> Optional<Boolean> follows(
      Trial<C> trial, World<C> world, List<Struct> premises, Struct goal) {
    if (!trial.solutions(premises).stream().allMatch(p -> trial.subject.holds(List.of(goal), p))) {
      return Optional.of(false);
    }
    if (!Terms.variables(goal).stream().allMatch(slot -> isOfDomain(world, slot))) {
      return Optional.empty();
    }
    if (trial.subject.exhaustive) {
      return Optional.of(true);
    }
    Relation relation = goal.is("=", 2) ? Relation.EQUAL : Relation.of(goal);
    if (relation == null || !Terms.variables(goal).stream().allMatch(world::isNumber)) {
      return Optional.empty();
    }
    List<Relation> opposites =
        relation == Relation.EQUAL
            ? List.of(Relation.LESS, Relation.GREATER)
            : List.of(relation.negation());
    for (Relation opposite : opposites) {
      Optional<Boolean> refuted =
          possible(trial, world, opposite.between(goal.arg(0), goal.arg(1)));
      if (refuted.orElse(true)) {
        return refuted.map(yes -> false);
      }
    }
    return Optional.of(true);
  }

  /** Whether the store stays satisfiable with the goal. Empty if the domain cannot say. */
  static <C> Optional<Boolean> possible(Trial<C> trial, World<C> world, Struct goal) {
    if (!trial.subject.constraints.contains(Indicator.of(goal))) {
      return Optional.empty();
    }
    int mark = world.bindings().mark();
    try {
      boolean posted = world.post(goal);
      return posted && !world.decided() ? Optional.empty() : Optional.of(posted);
    } catch (OutsideDomainException outside) {
      return Optional.empty();
    } finally {
      world.bindings().undo(mark);
    }
  }

  private static boolean isOfDomain(World<?> world, Term slot) {
    return !(world.live(slot) instanceof Var variable) || variable.isConstrained();
  }
}
