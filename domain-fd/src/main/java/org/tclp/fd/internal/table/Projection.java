package org.tclp.fd.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.fd.internal.model.Connective;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;

/**
 * Turns a snapshot into the plainest residues that say the same. It tries to lose each hidden slot
 * by algebra, then by listing values, then by cases, and keeps it if all three fail.
 */
public final class Projection {
  private static final int MOST_CASES = 32;

  private final Workbench workbench;

  public Projection(Workbench workbench) {
    this.workbench = workbench;
  }

  /** Residues whose union is exactly a snapshot that has been found satisfiable. */
  public List<Residue> precise(Residue snapshot) {
    if (snapshot.goals().isEmpty()) {
      return List.of(snapshot);
    }
    Residue reduced = Elimination.apply(withoutTrueGoals(snapshot), workbench.cancellation);
    if (reduced == null) {
      return List.of();
    }
    Residue listed = reduced.goals().isEmpty() ? reduced : Tabulation.apply(reduced, workbench);
    List<Residue> cases = listed.hasHidden() ? cases(listed) : null;
    return cases == null ? List.of(listed) : cases;
  }

  /** A residue without hidden slots that the snapshot entails. It needs no search. */
  public Residue envelope(Residue snapshot) {
    Residue reduced =
        snapshot.goals().isEmpty() ? snapshot : Elimination.apply(snapshot, workbench.cancellation);
    if (reduced == null) {
      return snapshot.withGoals(List.of());
    }
    return reduced.withGoals(
        reduced.goals().stream()
            .filter(goal -> !reduced.hasHidden(goal) && Goals.linear(goal) != null)
            .toList());
  }

  /** A goal stays open while any of its parts is, though the sets may have made it true. */
  private Residue withoutTrueGoals(Residue snapshot) {
    if (snapshot.goals().stream().noneMatch(Projection::hasParts)) {
      return snapshot;
    }
    Residue sets = new Residue(snapshot.ranges(), snapshot.ranges().size(), List.of());
    try (Workbench.Copy copy = workbench.load(sets, 0)) {
      return snapshot.withGoals(
          snapshot.goals().stream()
              .filter(goal -> !hasParts(goal) || !copy.contradicts(Struct.of(Connective.NOT, goal)))
              .toList());
    }
  }

  private static boolean hasParts(Struct goal) {
    return Goals.isReifiable(goal) && Goals.linear(goal) == null;
  }

  /** Cases without hidden slots, or null if there are too many or they would be no plainer. */
  private @Nullable List<Residue> cases(Residue whole) {
    if (whole.goals().stream()
        .anyMatch(goal -> whole.hasHidden(goal) && Goals.linear(goal) == null)) {
      return null;
    }
    List<Residue> cases = new ArrayList<>();
    Deque<Residue> pending = new ArrayDeque<>(List.of(whole));
    for (int splits = 0; !pending.isEmpty(); splits++) {
      List<Residue> halves = splits < MOST_CASES ? halves(pending.pop()) : List.of();
      if (halves.isEmpty()) {
        return null;
      }
      for (Residue half : halves) {
        Residue reduced = Elimination.apply(half, workbench.cancellation);
        Decision decision =
            reduced == null ? Decision.UNSATISFIABLE : workbench.decideBriefly(reduced);
        if (decision == Decision.UNKNOWN) {
          return null;
        }
        if (reduced != null && decision == Decision.SATISFIABLE) {
          (reduced.hasHidden() ? pending : cases).add(reduced);
        }
      }
    }
    Residue union = union(cases);
    return union != null ? List.of(union) : whole.isBounded() ? null : cases;
  }

  /**
   * The two sides of a hole in a hidden slot, or of a disequation on one. None if there is none.
   */
  private static List<Residue> halves(Residue residue) {
    for (int slot = residue.visible(); slot < residue.ranges().size(); slot++) {
      IntSet range = residue.ranges().get(slot);
      if (range != null && !range.isInterval()) {
        Int cut = range.ends()[range.ends().length / 4 * 2 - 1];
        return List.of(
            residue.withRange(slot, range.between(Int.INF, cut)),
            residue.withRange(slot, range.between(cut.next(), Int.SUP)));
      }
    }
    for (Struct goal : residue.goals()) {
      if (Relation.of(goal) == Relation.NOT_EQUAL && residue.hasHidden(goal)) {
        return List.of(
            withRelation(residue, goal, Relation.LESS),
            withRelation(residue, goal, Relation.GREATER));
      }
    }
    return List.of();
  }

  private static Residue withRelation(Residue residue, Struct goal, Relation relation) {
    List<Struct> goals = new ArrayList<>(residue.goals());
    goals.set(goals.indexOf(goal), relation.between(goal.arg(0), goal.arg(1)));
    return residue.withGoals(goals);
  }

  /** The one residue for cases that differ in the set of a single slot, or null. */
  private static @Nullable Residue union(List<Residue> cases) {
    for (int slot = 0; !cases.isEmpty() && slot < cases.get(0).visible(); slot++) {
      int free = slot;
      List<IntSet> sets =
          cases.stream().map(one -> one.range(free)).filter(Objects::nonNull).toList();
      if (!sets.isEmpty()
          && cases.stream().map(one -> one.withRange(free, IntSet.ALL)).distinct().count() == 1) {
        return cases.get(0).withRange(slot, Intervals.union(sets));
      }
    }
    return null;
  }
}
