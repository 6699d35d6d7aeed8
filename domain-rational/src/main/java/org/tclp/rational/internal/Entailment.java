package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Solver;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.rational.EntailmentStrategy;

/**
 * Decides whether a view entails a stored constraint. Equations, disequalities and the summaries
 * are dealt with here; what remains of the inequalities goes to the strategy.
 */
final class Entailment {
  private final EntailmentStrategy strategy;
  private final boolean filtered;
  private long strategyCalls;

  Entailment(EntailmentStrategy strategy) {
    this.strategy = strategy;
    this.filtered = strategy.followsSummaries();
  }

  /** As {@link Solver#entails}. */
  boolean holds(Polyhedron specific, Polyhedron general, Term[] arguments) {
    Interval required = asSummary(general);
    if (required != null && arguments[0] instanceof Rational value) {
      return required.contains(value);
    }
    Interval known =
        required != null && arguments[0] instanceof Slot slot && slot.index() == 0
            ? specific.asInterval()
            : null;
    if (required != null && known != null) {
      return required.contains(known);
    }
    if (isIdentity(arguments, general) && specific.hasFormsOf(general)) {
      return holds(specific.region(), general.region());
    }
    return holds(specific.viewOf(arguments), general);
  }

  /** The interval that a constraint on one slot amounts to, if the strategy allows summaries. */
  @Nullable Interval asSummary(Polyhedron general) {
    return filtered ? general.asInterval() : null;
  }

  private static boolean isIdentity(Term[] arguments, Polyhedron general) {
    for (int i = 0; i < general.forms.length; i++) {
      if (general.forms[i] != null && !(arguments[i] instanceof Slot slot && slot.index() == i)) {
        return false;
      }
    }
    return true;
  }

  /** Both regions are on the same variables. */
  private boolean holds(Region specific, Region general) {
    if (filtered
        && specific.dimension() > 1
        && specific.dimension() == general.dimension()
        && specific.holes.isEmpty()
        && general.holes.isEmpty()) {
      Zone inner = specific.zone();
      Zone outer = general.zone();
      if (inner != null && outer != null) {
        return inner.isInside(outer);
      }
    }
    return isInside(specific, general.slabs) && avoids(specific, general.holes);
  }

  /** Whether the constraint is true of the quantities of the view. */
  boolean holds(View view, Polyhedron general) {
    @Nullable LinearForm[] quantities = view.forms();
    IntFunction<LinearForm> quantity = slot -> Objects.requireNonNull(quantities[slot]);
    for (int slot = 0; slot < general.forms.length; slot++) {
      LinearForm form = general.forms[slot];
      // A region lies in no hyperplane, so it entails an equation only if both sides are the same.
      if (form != null
          && (quantities[slot] == null
              || (!general.isParameter(slot)
                  && !form.substitute(quantity).equals(quantities[slot])))) {
        return false;
      }
    }
    Slab[] goals = new Slab[general.region().slabs.length];
    int count = 0;
    for (Slab slab : general.region().slabs) {
      LinearForm form = slab.direction().substitute(quantity);
      if (!form.isConstant()) {
        goals[count++] = Slab.normal(form, slab.interval());
      } else if (!slab.interval().contains(form.constant())) {
        return false;
      }
    }
    List<LinearForm> holes = new ArrayList<>();
    for (LinearForm hole : general.region().holes) {
      holes.add(hole.substitute(quantity));
    }
    return isInside(view.region(), count == goals.length ? goals : Arrays.copyOf(goals, count))
        && avoids(view.region(), holes);
  }

  private boolean isInside(Region region, Slab[] goals) {
    Slab[] open = filtered ? leftOpenBySummaries(region, goals) : goals;
    if (open == null || open.length == 0) {
      return open != null;
    }
    strategyCalls++;
    List<LinearConstraint> conclusions = Slab.inequalities(open);
    return strategy.entails(region.dimension(), Slab.inequalities(region.slabs), conclusions)
        || (!region.holes.isEmpty() && failOnlyInHoles(region, conclusions));
  }

  /** The goals that the point, the box and the zone cannot decide, or null if one is refuted. */
  private static Slab @Nullable [] leftOpenBySummaries(Region region, Slab[] goals) {
    boolean boxIsExact = region.holes.isEmpty() && region.isBox();
    for (int i = 0; !boxIsExact && i < goals.length; i++) {
      if (!goals[i].interval().surrounds(Delta.valueOf(goals[i].direction(), region.point))) {
        return null;
      }
    }
    Slab[] open = new Slab[boxIsExact ? 0 : goals.length];
    int count = 0;
    for (Slab goal : goals) {
      Zone zone = boxIsExact || !region.holes.isEmpty() ? null : region.zone();
      if (zone != null && zone.canJudge(goal)) {
        if (!zone.isInside(goal)) {
          return null;
        }
      } else if (!goal.interval().contains(region.estimate(goal.direction()))) {
        if (boxIsExact) {
          return null;
        }
        if (!isStated(goal, region)) {
          open[count++] = goal;
        }
      }
    }
    return count == open.length ? open : Arrays.copyOf(open, count);
  }

  private static boolean isStated(Slab goal, Region region) {
    for (Slab slab : region.slabs) {
      if (slab.direction().equals(goal.direction()) && goal.interval().contains(slab.interval())) {
        return true;
      }
    }
    return false;
  }

  private static boolean failOnlyInHoles(Region region, List<LinearConstraint> conclusions) {
    for (LinearConstraint conclusion : conclusions) {
      if (new Conjunction(region).and(conclusion.negation()).isSatisfiable()) {
        return false;
      }
    }
    return true;
  }

  private static boolean avoids(Region region, List<LinearForm> holes) {
    for (int i = 0; i < holes.size(); i++) {
      LinearForm hole = holes.get(i);
      if (hole.isConstant()
          ? hole.constant().isZero()
          : !region.holes.contains(hole) && region.attains(hole, Rational.ZERO)) {
        return false;
      }
    }
    return true;
  }

  Map<String, Long> statistics() {
    Map<String, Long> counters = new LinkedHashMap<>();
    counters.put("rational strategy calls", strategyCalls);
    counters.putAll(strategy.statistics());
    return counters;
  }
}
