package org.tclp.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** The laws of the bounds of slots and expressions. */
final class BoundsLaws {
  private static final Rational NEAR = Rational.of(1, 1000);
  private static final Rational FAR = Rational.of(1_000_000);

  private BoundsLaws() {}

  static <C> void bounds(Trial<C> trial) {
    World<C> world = trial.world(trial.a);
    Answer<C> answer = world == null ? null : world.answer();
    if (world == null || answer == null) {
      return;
    }
    for (int i = 0; i < answer.free().size(); i++) {
      Term slot = answer.free().get(i);
      Bounds bounds =
          world.isNumber(slot) ? trial.solver.bounds(answer.constraint(), i) : Bounds.UNKNOWN;
      if (!bounds.isUnknown()) {
        check(trial, world, slot, bounds);
      }
    }
  }

  static <C> void range(Trial<C> trial) {
    World<C> world = trial.decided(trial.a);
    if (world == null) {
      return;
    }
    List<Term> numbers = trial.all.stream().filter(world::isNumber).toList();
    if (numbers.isEmpty()) {
      return;
    }
    Term x = trial.any(numbers);
    Term y = trial.any(numbers);
    check(trial, world, x, world.store.range(world.live(x)));
    Term weighted = Struct.of("+", Struct.of("*", Rational.of(-2), x), Rational.ONE);
    for (Term expression : List.of(Struct.of("-", x, y), weighted, Struct.of("-", weighted, y))) {
      Bounds range;
      try {
        range = world.store.range(world.live(expression));
      } catch (OutsideDomainException refused) {
        continue;
      }
      check(trial, world, expression, range);
    }
    trial.requireSolutions(world, trial.a, "after ranges were asked, the store");
  }

  private static <C> void check(Trial<C> trial, World<C> world, Term expression, Bounds bounds) {
    checkSide(trial, world, expression, Relation.LESS, bounds.lower(), bounds.lowerAttained());
    checkSide(trial, world, expression, Relation.GREATER, bounds.upper(), bounds.upperAttained());
  }

  /** Checks one end of an interval. {@code beyond} leads from that end out of the interval. */
  private static <C> void checkSide(
      Trial<C> trial,
      World<C> world,
      Term expression,
      Relation beyond,
      @Nullable Rational bound,
      boolean attained) {
    boolean lower = beyond == Relation.LESS;
    String claim =
        "the %s bound of %s is given as %s%s"
            .formatted(lower ? "lower" : "upper", expression, bound, attained ? ", attained" : "");
    Map<Struct, Boolean> expected = new LinkedHashMap<>();
    if (bound == null) {
      expected.put(beyond.between(expression, lower ? FAR.negate() : FAR), true);
    } else {
      Struct outside = beyond.between(expression, bound);
      for (List<Term> point : trial.someSolutions(trial.a)) {
        Struct ground = (Struct) Terms.substitute(outside, point.toArray(Term[]::new));
        trial.require(!LinearGoals.holds(ground), "%s, but %s is a solution", claim, point);
      }
      expected.put(outside, false);
      expected.put(Relation.EQUAL.between(expression, bound), attained);
      if (!attained) {
        expected.put(beyond.between(expression, bound.add(lower ? NEAR : NEAR.negate())), true);
      }
    }
    expected.forEach(
        (goal, possible) ->
            Consequences.possible(trial, world, goal)
                .ifPresent(
                    found ->
                        trial.require(
                            found.equals(possible),
                            "%s, but %s %s",
                            claim,
                            goal,
                            found ? "succeeds" : "fails")));
  }
}
