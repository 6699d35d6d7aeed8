package org.tclp.fd.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Store.Decision;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.fd.internal.kernel.Search;
import org.tclp.fd.internal.model.Arguments;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;

/**
 * Replaces a connected group of goals by a list of the values that its visible slots can take, if
 * that rids it of hidden slots or leaves a mere set, and if the list is short.
 */
final class Tabulation {
  /** A list may have this many rows, or a set this many intervals, for each goal that goes. */
  private static final int PIECES_FOR_A_GOAL = 16;

  private static final long NODES = 20_000;

  private final Workbench workbench;
  private final Residue residue;

  private final List<@Nullable IntSet> ranges;
  private final List<Struct> goals = new ArrayList<>();

  private Tabulation(Residue residue, Workbench workbench) {
    this.residue = residue;
    this.workbench = workbench;
    ranges = new ArrayList<>(residue.ranges());
  }

  /** An equivalent of a satisfiable residue. */
  static Residue apply(Residue residue, Workbench workbench) {
    return new Tabulation(residue, workbench).apply();
  }

  private Residue apply() {
    for (List<Struct> group : groups(residue)) {
      List<Integer> slots = Residue.slotsOf(Terms.list(group));
      List<Integer> visible =
          slots.stream().filter(slot -> slot < residue.visible()).sorted().toList();
      boolean worthwhile = visible.size() < slots.size() || visible.size() == 1;
      if (!visible.isEmpty() && !(worthwhile && replace(group, visible))) {
        goals.addAll(group);
      }
    }
    return Residue.of(ranges, residue.visible(), goals);
  }

  private static Collection<List<Struct>> groups(Residue residue) {
    int[] leaders = new int[residue.ranges().size() + 1];
    Arrays.setAll(leaders, slot -> slot);
    List<Integer> firstSlots = new ArrayList<>();
    for (Struct goal : residue.goals()) {
      List<Integer> slots = Residue.slotsOf(goal);
      int first = slots.isEmpty() ? leaders.length - 1 : slots.get(0);
      firstSlots.add(first);
      slots.forEach(slot -> leaders[leader(leaders, slot)] = leader(leaders, first));
    }
    Map<Integer, List<Struct>> groups = new LinkedHashMap<>();
    for (int i = 0; i < firstSlots.size(); i++) {
      groups
          .computeIfAbsent(leader(leaders, firstSlots.get(i)), unused -> new ArrayList<>())
          .add(residue.goals().get(i));
    }
    return groups.values();
  }

  private static int leader(int[] leaders, int slot) {
    int next = slot;
    while (leaders[next] != next) {
      leaders[next] = leaders[leaders[next]];
      next = leaders[next];
    }
    return next;
  }

  private boolean replace(List<Struct> group, List<Integer> slots) {
    List<List<Int>> points =
        slots.stream().allMatch(this::isListable) ? points(group, slots) : null;
    if (points == null || points.isEmpty()) {
      return false;
    }
    double combinations = 1;
    for (int i = 0; i < slots.size(); i++) {
      int column = i;
      IntSet values = Intervals.ofValues(points.stream().map(point -> point.get(column)).toList());
      ranges.set(slots.get(i), values);
      combinations *= (double) values.size();
    }
    if (combinations > points.size()) {
      Term tuple = Terms.list(slots.stream().map(Slot::of).toList());
      List<Term> rows =
          points.stream()
              .map(point -> Terms.list(point.stream().map(Int::toRational).toList()))
              .toList();
      goals.add(Struct.of("tuples_in", Terms.list(List.of(tuple)), Terms.list(rows)));
    }
    return true;
  }

  private boolean isListable(int slot) {
    IntSet range = ranges.get(slot);
    return range != null && range.size() < NODES;
  }

  /** The solutions in ascending order, or null if there are too many or one is in doubt. */
  private @Nullable List<List<Int>> points(List<Struct> group, List<Integer> slots) {
    List<List<Int>> points = new ArrayList<>();
    Intervals runs = new Intervals();
    long longest = group.stream().mapToLong(Tabulation::worth).sum();
    try (Workbench.Copy copy = workbench.load(residue.withGoals(group), NODES);
        Search search = copy.isAlive ? copy.points(slots) : null) {
      while (search != null && search.next()) {
        Decision decision = copy.decider.spend() ? copy.decider.decide() : Decision.UNKNOWN;
        if (decision == Decision.SATISFIABLE) {
          points.add(
              slots.stream().map(slot -> Arguments.integer(copy.values[slot].deref())).toList());
          runs.add(points.get(points.size() - 1).get(0));
        }
        int pieces = slots.size() == 1 ? runs.size() : points.size();
        if (decision == Decision.UNKNOWN || pieces > longest) {
          return null;
        }
      }
      return search == null ? null : points;
    }
  }

  /** The pieces that may stand in place of a goal. */
  private static long worth(Struct goal) {
    return PIECES_FOR_A_GOAL + (goal.is("tuples_in", 2) ? Terms.elements(goal.arg(1)).size() : 0L);
  }
}
