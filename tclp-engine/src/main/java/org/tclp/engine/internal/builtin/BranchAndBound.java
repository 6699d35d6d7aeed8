package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Context;

/** Finds the infimum of an expression where some variables are integers, best region first. */
final class BranchAndBound {
  /**
   * The solutions under some further constraints, where the objective is at least {@code bound}.
   */
  private record Region(List<Struct> constraints, Rational bound, boolean attained) {}

  private final Context context;
  private final List<Term> integers;
  private final Term objective;
  private final Queue<Region> regions =
      new PriorityQueue<>(
          Comparator.comparing(Region::bound)
              .thenComparing(region -> !region.attained)
              .thenComparingInt(region -> -region.constraints.size()));
  private final int start;

  BranchAndBound(Context context, List<Term> integers, Term objective) {
    this.context = context;
    this.integers = integers;
    this.objective = objective;
    for (Term integer : integers) {
      if (!(integer instanceof Var)) {
        Arguments.number(integer);
      }
    }
    start = context.bindings().mark();
  }

  /** The pair {@code Infimum-Values}, or null if there is no solution or no lower bound. */
  @Nullable Term minimum() {
    consider(List.of());
    Term best = null;
    while (best == null && !regions.isEmpty()) {
      context.cancellation().check();
      best = explore(regions.remove());
    }
    context.bindings().undo(start);
    return best;
  }

  private void consider(List<Struct> constraints) {
    if (enter(constraints)) {
      Bounds bounds = Optimisation.range(context, objective);
      if (bounds.lower() != null) {
        regions.add(new Region(constraints, bounds.lower(), bounds.lowerAttained()));
      }
    }
  }

  /** False if the constraints have no solution, or force an integer to be a fraction. */
  private boolean enter(List<Struct> constraints) {
    context.bindings().undo(start);
    for (Struct constraint : constraints) {
      if (!Optimisation.post(context, constraint)) {
        return false;
      }
    }
    return integers.stream()
        .noneMatch(integer -> integer.deref() instanceof Num value && !value.exact().isInteger());
  }

  /** Gives the region's bound if it is reached with integers, and else splits the region. */
  private @Nullable Term explore(Region region) {
    enter(region.constraints);
    List<Term> open = integers.stream().filter(integer -> integer.deref() instanceof Var).toList();
    Optimisation.post(
        context,
        region.attained
            ? Relation.EQUAL.between(objective, region.bound)
            : Relation.LESS.between(objective, region.bound.add(Rational.ONE)));
    for (Term integer : open) {
      Rational guess = guess(Optimisation.range(context, integer.deref()));
      if (!region.attained || !Optimisation.post(context, Relation.EQUAL.between(integer, guess))) {
        split(region, Relation.AT_MOST.between(integer, guess.subtract(Rational.ONE)));
        split(region, Relation.EQUAL.between(integer, guess));
        split(region, Relation.AT_LEAST.between(integer, guess.add(Rational.ONE)));
        return null;
      }
    }
    return Struct.of("-", region.bound, Terms.list(integers));
  }

  /** An integer inside the bounds if there is one, and else next to them. */
  private static Rational guess(Bounds bounds) {
    if (bounds.lower() != null) {
      return bounds.lowerAttained()
          ? bounds.lower().ceiling()
          : bounds.lower().floor().add(Rational.ONE);
    }
    if (bounds.upper() != null) {
      return bounds.upperAttained()
          ? bounds.upper().floor()
          : bounds.upper().ceiling().subtract(Rational.ONE);
    }
    return Rational.ZERO;
  }

  private void split(Region region, Struct constraint) {
    List<Struct> constraints = new ArrayList<>(region.constraints);
    constraints.add(constraint);
    consider(constraints);
  }
}
