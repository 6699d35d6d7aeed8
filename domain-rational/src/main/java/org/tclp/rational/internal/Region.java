package org.tclp.rational.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/**
 * An immutable set of points that lies in no hyperplane: those inside some slabs and outside some
 * holes. It caches the summaries that spare entailment a solver.
 */
final class Region {
  /** At most one of them is a bound on any one variable. */
  final Slab[] slabs;

  /** Forms that must not be 0. */
  final List<LinearForm> holes;

  /** Strictly inside every slab, though perhaps in a hole. Its length is the dimension. */
  final Delta[] point;

  final Services services;

  private @Nullable Zone zone;
  private boolean zoneTried;
  private Interval @Nullable [] box;

  Region(Slab[] slabs, List<LinearForm> holes, Delta[] point, Services services) {
    this.slabs = slabs;
    this.holes = holes;
    this.point = point;
    this.services = services;
  }

  int dimension() {
    return point.length;
  }

  Region with(Slab[] otherSlabs, List<LinearForm> otherHoles) {
    return new Region(otherSlabs, otherHoles, point, services);
  }

  /** The same points by fewer slabs, so that the summaries stay valid. */
  Region prunedTo(Slab[] fewer) {
    Region pruned = with(fewer, holes);
    pruned.zone = zone;
    pruned.zoneTried = zone != null;
    return pruned;
  }

  /** Whether every slab is a bound on one variable. */
  boolean isBox() {
    for (Slab slab : slabs) {
      if (!slab.isBound()) {
        return false;
      }
    }
    return true;
  }

  /** The slabs as a closed bound matrix, if they are all differences. */
  @Nullable Zone zone() {
    if (!zoneTried) {
      zone = Zone.of(slabs, dimension());
      zoneTried = true;
    }
    return zone;
  }

  /** The range of each variable within the slabs. */
  Interval[] box() {
    if (box == null) {
      Interval[] ranges = statedBounds();
      if (!isBox()) {
        Zone matrix = zone();
        LinearProgram program = null;
        for (int i = 0; i < ranges.length; i++) {
          if (matrix != null) {
            ranges[i] = matrix.range(i);
          } else {
            program = program == null ? program() : program;
            ranges[i] = program.range(LinearForm.variable(i));
          }
        }
      }
      box = ranges;
    }
    return box;
  }

  private Interval[] statedBounds() {
    Interval[] bounds = new Interval[dimension()];
    Arrays.fill(bounds, Interval.ALL);
    for (Slab slab : slabs) {
      if (slab.isBound()) {
        bounds[slab.direction().variableAt(0)] = slab.interval();
      }
    }
    return bounds;
  }

  /** An interval that holds the values of a form, from a box that is cached or costs no solver. */
  Interval estimate(LinearForm form) {
    return rangeIn(box != null || isBox() ? box() : statedBounds(), form);
  }

  /** The values that a form with variables takes in a box. */
  static Interval rangeIn(Interval[] box, LinearForm form) {
    Interval sum = box[form.variableAt(0)].times(form.coefficientAt(0));
    for (int i = 1; i < form.size(); i++) {
      sum = sum.plus(box[form.variableAt(i)].times(form.coefficientAt(i)));
    }
    return sum.minus(form.constant().negate());
  }

  /** The smallest interval that holds the values of a form. */
  Interval range(LinearForm form) {
    Interval range = rangeInSlabs(form);
    if (holes.isEmpty() || form.isConstant()) {
      return range;
    }
    return new Interval(
        range.lower(),
        range.lowerOpen() || !attains(form, Objects.requireNonNull(range.lower())),
        range.upper(),
        range.upperOpen() || !attains(form, Objects.requireNonNull(range.upper())));
  }

  /** The values of a form if the holes are ignored. */
  Interval rangeInSlabs(LinearForm form) {
    boolean summarised = form.size() == 1 && (box != null || (dimension() > 2 && zone() != null));
    if (form.isConstant() || summarised || isBox()) {
      return form.isConstant() ? Interval.point(form.constant()) : rangeIn(box(), form);
    }
    Zone matrix = Zone.isDifference(form) ? zone() : null;
    if (matrix != null) {
      return matrix.range(form);
    }
    return dimension() == 2 && slabs.length <= Plane.MOST_SLABS
        ? Plane.range(slabs, form)
        : program().range(form);
  }

  /** Whether the form has that value somewhere. */
  boolean attains(LinearForm form, Rational value) {
    return new Conjunction(this).and(form, Interval.point(value)).isSatisfiable();
  }

  LinearProgram program() {
    return new LinearProgram(slabs, point, services.cancellation());
  }

  /** The inequalities, then the disequalities. */
  List<LinearConstraint> constraints() {
    List<LinearConstraint> constraints = Slab.inequalities(slabs);
    for (LinearForm hole : holes) {
      constraints.add(new LinearConstraint(hole, Relation.NOT_EQUAL));
    }
    return constraints;
  }
}
