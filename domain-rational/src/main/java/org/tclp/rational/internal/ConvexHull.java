package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/**
 * The join: the closed convex hull, with the strict inequalities and disequalities of either
 * constraint that hold in both. Where the hull has too many vertices or facets to list, the join
 * has its equations, and its bounds in the directions that the two constraints use.
 */
final class ConvexHull {
  private final Polyhedron first;
  private final Polyhedron second;
  private final Services services;

  /** The number of slots. It is also the extra variable that makes a polyhedron a cone. */
  private final int slots;

  private ConvexHull(Polyhedron first, Polyhedron second) {
    this.first = first;
    this.second = second;
    this.services = first.region().services;
    this.slots = first.forms.length;
  }

  static Polyhedron of(Polyhedron first, Polyhedron second) {
    return new ConvexHull(onSharedSlots(first, second), onSharedSlots(second, first)).join();
  }

  /** What one constraint says of the slots that the other constrains too. */
  static Polyhedron onSharedSlots(Polyhedron own, Polyhedron other) {
    @Nullable LinearForm[] shared = new LinearForm[Math.min(own.forms.length, other.forms.length)];
    for (int slot = 0; slot < shared.length; slot++) {
      shared[slot] = other.forms[slot] == null ? null : own.forms[slot];
    }
    return Arrays.equals(shared, own.forms)
        ? own
        : Projection.envelope(new View(own.region(), shared));
  }

  private Polyhedron join() {
    List<LinearConstraint> ofFirst = first.constraints();
    List<LinearConstraint> ofSecond = second.constraints();
    Conjunction join = new Conjunction(slots, services);
    join.and(takeCommonFactor(ofFirst, ofSecond));
    Cone.Description facets = facets(ofFirst, ofSecond);
    if (facets == null) {
      addWeakHull(join);
    } else {
      add(join, facets.lines(), Interval.ZERO);
      add(join, facets.rays(), Interval.of(Relation.AT_LEAST));
    }
    addUnclosed(join, ofFirst, second);
    addUnclosed(join, ofSecond, first);
    return join.onSlotsOf(first.forms);
  }

  /** Removes the constraints that both have, and that no chain of slots ties to any other. */
  private List<LinearConstraint> takeCommonFactor(
      List<LinearConstraint> ofFirst, List<LinearConstraint> ofSecond) {
    List<LinearConstraint> common = new ArrayList<>(ofFirst);
    common.retainAll(new HashSet<>(ofSecond));
    boolean[] affected = new boolean[slots];
    int before;
    do {
      before = common.size();
      Set<LinearConstraint> apart = new HashSet<>(common);
      for (List<LinearConstraint> constraints : List.of(ofFirst, ofSecond)) {
        for (LinearConstraint constraint : constraints) {
          if (!apart.contains(constraint)) {
            FourierMotzkin.mark(constraint.form(), affected);
          }
        }
      }
      common.removeIf(constraint -> mentionsAny(constraint.form(), affected));
    } while (common.size() < before);
    ofFirst.removeAll(common);
    ofSecond.removeAll(common);
    return common;
  }

  private static boolean mentionsAny(LinearForm form, boolean[] variables) {
    for (int i = 0; i < form.size(); i++) {
      if (variables[form.variableAt(i)]) {
        return true;
      }
    }
    return false;
  }

  private Cone.@Nullable Description facets(
      List<LinearConstraint> ofFirst, List<LinearConstraint> ofSecond) {
    Cone.Description all = new Cone.Description(new ArrayList<>(), new ArrayList<>());
    for (List<LinearConstraint> constraints : List.of(ofFirst, ofSecond)) {
      Cone.Description generators = generators(constraints);
      if (generators == null) {
        return null;
      }
      all.lines().addAll(generators.lines());
      all.rays().addAll(generators.rays());
    }
    return Cone.dual(all, slots + 1, services.cancellation());
  }

  private Cone.@Nullable Description generators(List<LinearConstraint> constraints) {
    LinearForm one = LinearForm.variable(slots);
    Cone.Description cone = new Cone.Description(new ArrayList<>(), new ArrayList<>(List.of(one)));
    for (LinearConstraint constraint : constraints) {
      LinearForm form = constraint.form();
      LinearForm vector = form.withConstant(Rational.ZERO).plus(form.constant(), one).primitive();
      switch (constraint.relation()) {
        case EQUAL -> cone.lines().add(vector);
        case AT_LEAST, GREATER -> cone.rays().add(vector);
        case AT_MOST, LESS -> cone.rays().add(vector.times(Rational.MINUS_ONE));
        case NOT_EQUAL -> {}
      }
    }
    return Cone.dual(cone, slots + 1, services.cancellation());
  }

  private void add(Conjunction join, List<LinearForm> vectors, Interval interval) {
    for (LinearForm vector : vectors) {
      join.and(vector.without(slots).withConstant(vector.coefficientOf(slots)), interval);
    }
  }

  private void addWeakHull(Conjunction join) {
    add(
        join,
        Objects.requireNonNull(facets(first.equations(), second.equations())).lines(),
        Interval.ZERO);
    Set<LinearForm> directions = Widening.directions(first);
    directions.addAll(Widening.directions(second));
    for (LinearForm direction : directions) {
      Interval range = first.region().range(first.expand(direction));
      join.and(direction, range.hull(second.region().range(second.expand(direction))));
    }
  }

  private static void addUnclosed(
      Conjunction join, List<LinearConstraint> constraints, Polyhedron other) {
    for (LinearConstraint constraint : constraints) {
      if (!constraint.relation().holds(0) && other.implies(constraint)) {
        join.and(constraint);
      }
    }
  }
}
