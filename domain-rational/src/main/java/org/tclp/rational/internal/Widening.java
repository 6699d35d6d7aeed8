package org.tclp.rational.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * Halbwachs's widening of polyhedra, with thresholds. It keeps the newer equations, the older
 * constraints that still hold, and the newer ones that could replace an older one. Each step either
 * raises the dimension, or drops or weakens constraints in finitely many ways.
 */
final class Widening {
  private Widening() {}

  static Polyhedron of(Polyhedron given, Polyhedron newer, List<Rational> thresholds) {
    Polyhedron older = ConvexHull.onSharedSlots(given, newer);
    Conjunction kept = new Conjunction(newer.forms.length, newer.region().services);
    kept.and(newer.equations());
    for (LinearConstraint constraint : older.region().constraints()) {
      if (newer.implies(constraint)) {
        kept.and(constraint);
      }
    }
    for (LinearConstraint side : Slab.inequalities(newer.region().slabs)) {
      if (couldReplace(side, older)) {
        kept.and(side);
      }
    }
    if (!thresholds.isEmpty()) {
      for (LinearForm direction : directions(older)) {
        kept.and(direction, roundOut(newer.region().range(newer.expand(direction)), thresholds));
      }
    }
    return kept.onSlotsOf(newer.forms);
  }

  /** Whether, under the older equations, a side is half of one of them or an older side itself. */
  private static boolean couldReplace(LinearConstraint side, Polyhedron older) {
    LinearForm form = older.expand(side.form());
    if (form.isConstant()) {
      return form.constant().isZero();
    }
    Slab restated = Slab.normal(form, Interval.of(side.relation()));
    for (Slab slab : older.region().slabs) {
      if (slab.direction().equals(restated.direction())) {
        return restated.interval().lower() != null
            ? restated.interval().lower().equals(slab.interval().lower())
            : Objects.equals(restated.interval().upper(), slab.interval().upper());
      }
    }
    return false;
  }

  /** Its slots, and the directions of its slabs and equations. */
  static Set<LinearForm> directions(Polyhedron polyhedron) {
    Set<LinearForm> directions = new LinkedHashSet<>();
    for (int slot = 0; slot < polyhedron.forms.length; slot++) {
      if (polyhedron.forms[slot] != null) {
        directions.add(LinearForm.variable(slot));
      }
    }
    for (LinearConstraint constraint : polyhedron.constraints()) {
      directions.add(Slab.normal(constraint.form(), Interval.ALL).direction());
    }
    return directions;
  }

  private static Interval roundOut(Interval range, List<Rational> thresholds) {
    Rational lower = null;
    Rational upper = null;
    for (Rational threshold : thresholds) {
      if (range.lower() != null && threshold.compareTo(range.lower()) <= 0) {
        lower = threshold;
      }
      if (upper == null && range.upper() != null && threshold.compareTo(range.upper()) >= 0) {
        upper = threshold;
      }
    }
    return new Interval(lower, lower == null, upper, upper == null);
  }
}
