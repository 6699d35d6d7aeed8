package org.tclp.testkit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The laws of merging two answers into one. */
final class MergingLaws {
  private static final int MOST_POINTS = 1000;

  private MergingLaws() {}

  /** Two random conjunctions seldom merge, so most of the pairs have goals in common. */
  static <C> void exact(Trial<C> trial) {
    requireExact(trial, trial.a, trial.b);
    requireExact(trial, trial.a, Subject.concat(trial.a, trial.b));
    List<Struct> all = Subject.concat(trial.a, trial.b);
    for (Struct one : trial.c) {
      requireExact(trial, with(all, one), with(all, trial.any(trial.c)));
      Struct opposite = opposite(trial, one);
      if (opposite != null) {
        requireExact(trial, with(all, one), with(all, opposite));
        requireExact(trial, List.of(one), with(trial.a, opposite));
      }
    }
  }

  /** An answer merges with a part of itself, and so do the two halves of a convex one. */
  static <C> void found(Trial<C> trial) {
    List<Struct> all = Subject.concat(trial.a, trial.b);
    List<Struct> convex = all.stream().filter(MergingLaws::isLinearInequality).toList();
    for (Struct goal : trial.c) {
      requireFound(trial, all, with(all, goal));
      Struct opposite = opposite(trial, goal);
      if (opposite != null) {
        requireFound(trial, with(convex, goal), with(convex, opposite));
      }
    }
  }

  private static <C> void requireExact(Trial<C> trial, List<Struct> one, List<Struct> other) {
    Answer<C> first = trial.answer(one);
    Answer<C> second = trial.answer(other);
    if (first == null || second == null) {
      return;
    }
    C merged = merge(trial, first, first.shape(), second, second.shape()).orElse(null);
    if (merged == null) {
      return;
    }
    Object shown = trial.show(merged, trial.all.size());
    for (List<Term> point :
        trial.shuffled(trial.subject.points).stream().limit(MOST_POINTS).toList()) {
      boolean holds = trial.subject.holds(one, point) || trial.subject.holds(other, point);
      trial.require(
          trial.accepts(merged, point) == holds,
          "%s and %s merge into %s, which %s %s",
          one,
          other,
          shown,
          holds ? "loses" : "adds",
          point);
    }
    trial.require(
        trial.entails(first.constraint(), merged, first.shape())
            && trial.entails(second.constraint(), merged, second.shape()),
        "%s and %s merge into %s, which they do not both entail",
        one,
        other,
        shown);
  }

  private static <C> void requireFound(Trial<C> trial, List<Struct> one, List<Struct> other) {
    Answer<C> first = trial.answer(one);
    Answer<C> second = trial.answer(other);
    if (first == null
        || second == null
        || !first.shape().equals(second.shape())
        || !constrained(trial, one).equals(constrained(trial, other))) {
      return;
    }
    List<Term> slots = List.of(Slot.first(first.free().size()));
    trial.require(
        merge(trial, first, slots, second, slots).isPresent(),
        "%s and %s do not merge, though one constraint has their solutions",
        one,
        other);
  }

  private static <C> Optional<C> merge(
      Trial<C> trial, Answer<C> first, List<Term> terms, Answer<C> second, List<Term> otherTerms) {
    return trial.solver.merge(
        first.constraint(),
        terms.toArray(Term[]::new),
        second.constraint(),
        otherTerms.toArray(Term[]::new));
  }

  private static List<Term> constrained(Trial<?> trial, List<Struct> goals) {
    World<?> world = Objects.requireNonNull(trial.world(goals));
    return trial.all.stream().filter(slot -> World.isConstrained(world.live(slot))).toList();
  }

  /** The opposite of a linear inequality, if the domain takes it. Otherwise null. */
  private static <C> @Nullable Struct opposite(Trial<C> trial, Struct goal) {
    if (!isLinearInequality(goal)) {
      return null;
    }
    Relation negation = Objects.requireNonNull(Relation.of(goal)).negation();
    Struct opposite = negation.between(goal.arg(0), goal.arg(1));
    return Consequences.possible(trial, trial.empty(), opposite).isPresent() ? opposite : null;
  }

  private static boolean isLinearInequality(Struct goal) {
    LinearConstraint linear = Refutation.read(goal);
    return linear != null && linear.relation().holds(1) != linear.relation().holds(-1);
  }

  private static List<Struct> with(List<Struct> goals, Struct goal) {
    return Subject.concat(goals, List.of(goal));
  }
}
