package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;

/**
 * Eliminates hidden variables that occur in disequalities. Where such a variable has room to move,
 * it can avoid all its holes; where it has none, it is at one of its bounds. Each case is a piece,
 * and two pieces are merged whenever one constraint can stand for both.
 */
final class Pieces {
  private Pieces() {}

  static List<Polyhedron> of(Polyhedron whole) {
    List<Polyhedron> pieces = List.of(whole);
    for (int last = whole.forms.length - 1; last >= whole.visible; last--) {
      List<Polyhedron> next = new ArrayList<>();
      for (Polyhedron piece : pieces) {
        for (Polyhedron part : withoutLast(piece, last)) {
          mergeInto(next, part);
        }
      }
      pieces = next;
    }
    return pieces;
  }

  private static List<Polyhedron> withoutLast(Polyhedron piece, int last) {
    @Nullable LinearForm[] others = Arrays.copyOf(piece.forms, last);
    List<LinearForm> holes = new ArrayList<>(piece.region().holes);
    boolean punctured = holes.removeIf(hole -> !hole.coefficientOf(last).isZero());
    Slab[] roomy = piece.region().slabs.clone();
    for (int i = 0; punctured && i < roomy.length; i++) {
      if (roomy[i].mentions(last)) {
        roomy[i] = new Slab(roomy[i].direction(), roomy[i].interval().interior());
      }
    }
    List<Polyhedron> parts =
        new ArrayList<>(Projection.precise(new View(piece.region().with(roomy, holes), others)));
    for (LinearForm bound :
        punctured ? closedBounds(piece.region(), last) : List.<LinearForm>of()) {
      Conjunction atBound = new Conjunction(piece.region()).and(bound, Interval.ZERO);
      if (atBound.isSatisfiable()) {
        parts.addAll(Projection.precise(atBound.viewOf(others)));
      }
    }
    return parts;
  }

  /** The forms of the variable's non-strict bounds, on the side that has fewer. */
  private static List<LinearForm> closedBounds(Region region, int variable) {
    List<LinearForm> lower = new ArrayList<>();
    List<LinearForm> upper = new ArrayList<>();
    for (LinearConstraint side : Slab.inequalities(region.slabs)) {
      int sign = side.form().coefficientOf(variable).signum();
      if (sign != 0 && side.relation().holds(0)) {
        (side.relation().holds(sign) ? lower : upper).add(side.form());
      }
    }
    return lower.size() <= upper.size() ? lower : upper;
  }

  private static void mergeInto(List<Polyhedron> pieces, Polyhedron added) {
    Polyhedron grown = added;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Polyhedron union = new Union(pieces.get(i), grown).byCommonConstraints();
      if (union != null) {
        pieces.remove(i);
        grown = union;
        i = pieces.size();
      }
    }
    pieces.add(grown);
  }

  /** The constraints of any piece, as they are or weakened, that hold in every piece. */
  static List<LinearConstraint> commonConstraints(List<Polyhedron> pieces) {
    Set<LinearConstraint> candidates = new LinkedHashSet<>();
    for (Polyhedron piece : pieces) {
      for (LinearConstraint constraint : piece.constraints()) {
        for (Relation relation : Relation.values()) {
          if (implies(constraint.relation(), relation)) {
            candidates.add(new LinearConstraint(constraint.form(), relation));
          }
        }
      }
    }
    for (Polyhedron piece : pieces) {
      candidates.removeIf(candidate -> !piece.implies(candidate));
    }
    return new ArrayList<>(candidates);
  }

  private static boolean implies(Relation stronger, Relation weaker) {
    for (int sign = -1; sign <= 1; sign++) {
      if (stronger.holds(sign) && !weaker.holds(sign)) {
        return false;
      }
    }
    return true;
  }
}
