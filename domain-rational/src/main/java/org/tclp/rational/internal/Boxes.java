package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** Approximations of a projection by boxes. They take linear programs in place of eliminations. */
final class Boxes {
  private static final Rational HALF = Rational.of(1, 2);
  private static final Rational NEAR = Rational.of(1, 16);
  private static final Rational FAR = Rational.of(1 << 20);

  private Boxes() {}

  /** The bounding box. */
  static Polyhedron outer(View view) {
    Conjunction box = new Conjunction(view.forms().length, view.region().services);
    for (int slot = 0; slot < view.forms().length; slot++) {
      if (view.forms()[slot] != null) {
        box.and(LinearForm.variable(slot), view.range(slot));
      }
    }
    return box.onSlotsOf(view.forms());
  }

  /**
   * The equations of the projection, and a box for its parameters around a centre. Hidden variables
   * that are costly to eliminate are fixed at the centre.
   */
  static Polyhedron inner(View view) {
    Polyhedron whole = Projection.partial(view);
    if (whole.visible < whole.forms.length && mayBeBox(whole)) {
      whole = Projection.precise(view).get(0);
    }
    Region region = Redundancy.remove(whole.region());
    Interval[] box = region.box().clone();
    Conjunction result = new Conjunction(box.length, region.services).and(whole.equations());
    Rational[] centre = null;
    for (LinearConstraint constraint : region.constraints()) {
      LinearForm form = constraint.form();
      if (form.size() == 1) {
        result.and(constraint);
        continue;
      }
      if (centre == null) {
        centre = centre(region);
        for (int hidden = whole.visible; hidden < box.length; hidden++) {
          box[hidden] = Interval.point(centre[hidden]);
        }
      }
      shrink(box, constraint, centre, whole.visible);
    }
    for (int slot = 0; slot < box.length; slot++) {
      result.and(LinearForm.variable(slot), box[slot]);
    }
    return result.onSlotsOf(view.forms());
  }

  /** False only if the projection is no box: it misses a point near a corner of its bounds. */
  private static boolean mayBeBox(Polyhedron whole) {
    Region region = whole.region().with(whole.region().slabs, List.of());
    for (int corner = 0; corner < 4; corner++) {
      Conjunction probe = new Conjunction(region);
      for (int slot = 0, count = 0; slot < whole.visible; slot++) {
        if (whole.isParameter(slot)) {
          boolean high = (corner >> (count++ % 2) & 1) == 1;
          Rational value = nearEnd(region.box()[slot], high);
          probe.and(LinearForm.variable(slot), Interval.point(value));
        }
      }
      if (!probe.isSatisfiable()) {
        return false;
      }
    }
    return true;
  }

  private static Rational nearEnd(Interval interval, boolean high) {
    Rational middle = middle(interval);
    Rational end = high ? interval.upper() : interval.lower();
    if (end == null) {
      return high ? middle.add(FAR) : middle.subtract(FAR);
    }
    return end.add(middle.subtract(end).multiply(NEAR));
  }

  /** Makes the box satisfy a constraint, sharing the centre's slack among the visible variables. */
  private static void shrink(
      Interval[] box, LinearConstraint constraint, Rational[] centre, int visible) {
    Rational value = constraint.form().valueAt(variable -> centre[variable]);
    LinearForm form = constraint.form().times(Rational.of(value.signum()));
    boolean strict = !constraint.relation().holds(0);
    if (Interval.above(Rational.ZERO, strict).contains(Region.rangeIn(box, form))) {
      return;
    }
    int movable = 0;
    while (movable < form.size() && form.variableAt(movable) < visible) {
      movable++;
    }
    Interval allowed = Interval.above(value.abs().divide(Rational.of(-movable)), strict);
    for (int i = 0; i < movable; i++) {
      int variable = form.variableAt(i);
      Interval offsets = allowed.times(form.coefficientAt(i).reciprocal());
      box[variable] = box[variable].intersect(offsets.minus(centre[variable].negate()));
    }
  }

  /** An interior point that depends on the region alone: each variable in turn takes its middle. */
  private static Rational[] centre(Region region) {
    Rational[] centre = new Rational[region.dimension()];
    List<LinearConstraint> chosen = new ArrayList<>();
    for (int variable = 0; variable < centre.length; variable++) {
      LinearForm[] form = {LinearForm.variable(variable)};
      View rest = new Conjunction(region).and(chosen).viewOf(form);
      Interval range = rest.range(0);
      Rational value = middle(range);
      while (!rest.region().holes.isEmpty()
          && !rest.region().attains(Objects.requireNonNull(rest.forms()[0]), value)) {
        value = middle(range.intersect(Interval.above(value, true)));
      }
      centre[variable] = value;
      chosen.add(new LinearConstraint(form[0].withConstant(value.negate()), Relation.EQUAL));
    }
    return centre;
  }

  private static Rational middle(Interval interval) {
    Rational lower = interval.lower();
    Rational upper = interval.upper();
    if (lower == null) {
      return upper == null ? Rational.ZERO : upper.subtract(Rational.ONE);
    }
    return upper == null ? lower.add(Rational.ONE) : lower.add(upper).multiply(HALF);
  }
}
