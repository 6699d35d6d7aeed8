package org.tclp.herbrand.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;

/**
 * What a box measures of a call or answer.
 *
 * @param open the leaves that the group's hash leaves out
 * @param relations forms in which variable {@code i} is leaf {@code i}
 */
record Axes(int[] open, List<LinearForm> relations) {
  /** So that {@link #boundedSides} has a bit for each end. */
  private static final int MOST_RELATIONS = Long.SIZE / 2;

  int sides() {
    return 2 * (open.length + relations.size());
  }

  /**
   * The negated lower bound and the upper bound on each axis. Rounding keeps order, so if one entry
   * covers another, no side of its box is smaller.
   */
  double[] box(TermIndex.Key key, Term[] leaves) {
    double[] box = new double[sides()];
    for (int i = 0; i < open.length; i++) {
      set(box, i, boundsOf(key, leaves[open[i]]));
    }
    for (int i = 0; i < relations.size(); i++) {
      set(box, open.length + i, boundsOf(key, relations.get(i), leaves));
    }
    return box;
  }

  private static void set(double[] box, int axis, Bounds bounds) {
    Rational lower = bounds.lower();
    Rational upper = bounds.upper();
    double absent = bounds.isUnknown() ? Double.NaN : Double.POSITIVE_INFINITY;
    box[2 * axis] = lower == null ? absent : -lower.doubleValue();
    box[2 * axis + 1] = upper == null ? absent : upper.doubleValue();
  }

  private static Bounds boundsOf(TermIndex.Key key, Term leaf) {
    if (leaf instanceof Slot slot && slot != Subterms.ANYTHING) {
      return key.bounds(slot.index());
    }
    boolean finite =
        leaf instanceof Rational
            || (leaf instanceof Real real && Double.isFinite(real.doubleValue()));
    return finite ? Bounds.exactly(((Num) leaf).exact()) : Bounds.NONE;
  }

  private static Bounds boundsOf(TermIndex.Key key, LinearForm relation, Term[] leaves) {
    for (int i = 0; i < relation.size(); i++) {
      if (leaves[relation.variableAt(i)] == Subterms.ANYTHING) {
        return Bounds.NONE;
      }
    }
    return key.bounds(relation, leaves);
  }

  /** The set of the relations' sides on which a box ends. */
  long boundedSides(double[] box) {
    long bounded = 0;
    for (int side = 2 * open.length; side < box.length; side++) {
      bounded = bounded << 1 | (box[side] < Double.POSITIVE_INFINITY ? 1 : 0);
    }
    return bounded;
  }

  /** These axes, and the relations that most entries state, up to so many relations in all. */
  Axes extendedFor(Collection<? extends TermIndex.Key> entries, long most) {
    Map<LinearForm, Integer> uses = new LinkedHashMap<>();
    for (TermIndex.Key entry : entries) {
      List<Term> leaves = Arrays.asList(Subterms.leaves(entry.terms()));
      for (LinearForm relation : entry.relations()) {
        if (hasAllSlots(leaves, relation)) {
          LinearForm onLeaves =
              relation.substitute(slot -> LinearForm.variable(leaves.indexOf(Slot.of(slot))));
          uses.merge(onLeaves, 1, Integer::sum);
        }
      }
    }
    relations.forEach(uses::remove);
    List<LinearForm> more = new ArrayList<>(relations);
    uses.entrySet().stream()
        .filter(use -> 2L * MOST_RELATIONS * use.getValue() >= entries.size())
        .sorted(Map.Entry.<LinearForm, Integer>comparingByValue().reversed())
        .limit(Math.max(0, Math.min(most, MOST_RELATIONS) - relations.size()))
        .forEach(use -> more.add(use.getKey()));
    return more.size() == relations.size() ? this : new Axes(open, more);
  }

  /** A slot is no leaf if it is hidden, or lies deep in a term. */
  private static boolean hasAllSlots(List<Term> leaves, LinearForm relation) {
    for (int i = 0; i < relation.size(); i++) {
      if (!leaves.contains(Slot.of(relation.variableAt(i)))) {
        return false;
      }
    }
    return true;
  }
}
