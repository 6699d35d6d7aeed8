package org.tclp.rational.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Solver;
import org.tclp.api.internal.shared.MergeTerms;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;

/**
 * Finds one constraint for the union of two. What both of them imply is a cover, and the cover is
 * the union unless it has a gap: points outside both.
 */
final class Union {
  private final Polyhedron first;
  private final Polyhedron second;

  /** The two must constrain the same slots. */
  Union(Polyhedron first, Polyhedron second) {
    this.first = first;
    this.second = second;
  }

  /** As {@link Solver#merge}, with null for no result. */
  static @Nullable Polyhedron merge(
      Polyhedron first, Term[] firstTerms, Polyhedron second, Term[] secondTerms) {
    if (!first.waiting.isEmpty()
        || !second.waiting.isEmpty()
        || !termsOf(first, firstTerms).match(termsOf(second, secondTerms))) {
      return null;
    }
    View one = first.viewOf(firstTerms);
    View other = second.viewOf(secondTerms);
    if (areApart(one, other)) {
      return null;
    }
    List<Polyhedron> ofFirst = Projection.precise(one);
    List<Polyhedron> ofSecond = Projection.precise(other);
    return ofFirst.size() == 1 && ofSecond.size() == 1
        ? new Union(ofFirst.get(0), ofSecond.get(0)).withoutNewHoles()
        : null;
  }

  private static MergeTerms termsOf(Polyhedron constraint, Term[] terms) {
    return new MergeTerms(List.of(terms), term -> constraint.quantityOf(term) != null);
  }

  /** Whether the boxes, which the index has had worked out, leave room between them. */
  private static boolean areApart(View one, View other) {
    for (int i = 0; i < one.forms().length; i++) {
      if (one.forms()[i] != null) {
        Interval a = rangeInBox(one, i);
        Interval b = rangeInBox(other, i);
        if (endsBefore(a, b) || endsBefore(b, a)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Interval rangeInBox(View view, int quantity) {
    LinearForm form = Objects.requireNonNull(view.forms()[quantity]);
    return form.isConstant()
        ? Interval.point(form.constant())
        : Region.rangeIn(view.region().box(), form);
  }

  private static boolean endsBefore(Interval a, Interval b) {
    return a.upper() != null && b.lower() != null && a.upper().compareTo(b.lower()) < 0;
  }

  /** The union, if the constraints that the two have in common say no more than it. */
  @Nullable Polyhedron byCommonConstraints() {
    Polyhedron cover = coverBy(Pieces.commonConstraints(List.of(first, second)));
    return gapIn(cover) == null ? cover : null;
  }

  /** The union, if it is convex but for holes that one of the two has. */
  private @Nullable Polyhedron withoutNewHoles() {
    List<LinearConstraint> common = Pieces.commonConstraints(List.of(first, second));
    common.removeIf(c -> c.relation() == Relation.NOT_EQUAL && !isStatedHole(c.form()));
    while (true) {
      Polyhedron cover = coverBy(common);
      List<LinearConstraint> gap = gapIn(cover);
      if (gap == null) {
        return cover;
      }
      LinearConstraint cut = awayFromFace(cover, gap);
      if (!first.implies(cut) || !second.implies(cut)) {
        return null;
      }
      common.add(cut);
    }
  }

  private boolean isStatedHole(LinearForm form) {
    return first.region().holes.contains(form) || second.region().holes.contains(form);
  }

  private Polyhedron coverBy(List<LinearConstraint> common) {
    return new Conjunction(first.forms.length, first.region().services)
        .and(common)
        .onSlotsOf(first.forms);
  }

  /** The opposites of a constraint of each, which hold together somewhere in the cover. Or null. */
  private @Nullable List<LinearConstraint> gapIn(Polyhedron cover) {
    List<LinearConstraint> ofSecond = second.constraints();
    ofSecond.removeIf(cover::implies);
    for (LinearConstraint ofFirst : first.constraints()) {
      for (LinearConstraint other : ofSecond) {
        List<LinearConstraint> gap = List.of(ofFirst.negation(), other.negation());
        if (within(cover, gap).isSatisfiable()) {
          return gap;
        }
      }
    }
    return null;
  }

  /**
   * The strict inequality that takes from the cover just the smallest face that holds the gap, as
   * {@code X + Y > 0} takes the corner from a quadrant. It is false if no proper face does.
   */
  private static LinearConstraint awayFromFace(Polyhedron cover, List<LinearConstraint> gap) {
    LinearForm distance = LinearForm.ZERO;
    for (LinearConstraint side : Slab.inequalities(cover.region().slabs)) {
      LinearConstraint offSide = new LinearConstraint(side.form(), Relation.NOT_EQUAL);
      if (!within(cover, gap).and(offSide).isSatisfiable()) {
        Rational inward = side.relation().holds(1) ? Rational.ONE : Rational.MINUS_ONE;
        distance = distance.plus(inward, side.form());
      }
    }
    return new LinearConstraint(distance, Relation.GREATER);
  }

  private static Conjunction within(Polyhedron cover, List<LinearConstraint> constraints) {
    return new Conjunction(cover.region()).and(cover.equations()).and(constraints);
  }
}
