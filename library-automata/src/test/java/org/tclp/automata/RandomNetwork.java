package org.tclp.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Two automata that share three clocks, and their region graph, which knows nothing of zones. */
final class RandomNetwork {
  private static final int AUTOMATA = 2;
  private static final int LOCATIONS = 5;
  private static final int CLOCKS = 3;
  private static final int GREATEST = 3;

  /** Ticks in a time unit: room for each clock's fraction, and for a delay between any two. */
  private static final int UNIT = 2 * (CLOCKS + 1);

  private static final int BEYOND = (GREATEST + 1) * UNIT;
  private static final List<String> RELATIONS = List.of("<", "=<", "=", ">=", ">");

  private record Guard(int clock, String relation, int bound) {
    boolean holds(List<Integer> ticks) {
      int sign = Integer.compare(ticks.get(clock), bound * UNIT);
      return relation.contains(sign < 0 ? "<" : sign > 0 ? ">" : "=");
    }

    @Override
    public String toString() {
      return "c(" + clock + ") " + relation + " " + bound;
    }
  }

  private record Edge(int automaton, int from, int to, List<Guard> guards, List<Integer> resets) {}

  private record Invariant(int automaton, int location, Guard guard) {}

  private record Region(List<Integer> locations, List<Integer> ticks) {}

  private final List<Edge> edges = new ArrayList<>();
  private final List<Invariant> invariants = new ArrayList<>();

  RandomNetwork(Random random) {
    Set<List<Integer>> ends = new HashSet<>();
    for (int automaton = 0; automaton < AUTOMATA; automaton++) {
      for (int i = 1; i < LOCATIONS + 3; i++) {
        int from = random.nextInt(Math.min(i, LOCATIONS));
        int to = i < LOCATIONS ? i : random.nextInt(LOCATIONS);
        List<Guard> guards =
            Stream.generate(() -> guard(random)).limit(1 + random.nextInt(2)).toList();
        List<Integer> resets = random.ints(random.nextInt(2), 0, CLOCKS).boxed().toList();
        // A run names an edge by its ends.
        if (ends.add(List.of(automaton, from, to))) {
          edges.add(new Edge(automaton, from, to, guards, resets));
        }
        if (i < LOCATIONS && random.nextInt(3) == 0) {
          invariants.add(new Invariant(automaton, to, guard(random)));
        }
      }
    }
  }

  private static Guard guard(Random random) {
    String relation = RELATIONS.get(random.nextInt(RELATIONS.size()));
    return new Guard(random.nextInt(CLOCKS), relation, random.nextInt(GREATEST + 1));
  }

  String facts() {
    StringBuilder facts = new StringBuilder();
    facts.append("clock(c(K)) :- between(0, %d, K).\n".formatted(CLOCKS - 1));
    facts.append("automaton(a(I), 0) :- between(0, %d, I).\n".formatted(AUTOMATA - 1));
    for (Edge edge : edges) {
      List<Object> labels = new ArrayList<>(edge.guards);
      edge.resets.forEach(clock -> labels.add("reset(c(" + clock + "))"));
      facts.append(
          "edge(a(%d), %d, %d, %s).\n".formatted(edge.automaton, edge.from, edge.to, labels));
    }
    for (Invariant one : invariants) {
      facts.append(
          "invariant(a(%d), %d, [%s]).\n".formatted(one.automaton, one.location, one.guard));
    }
    return facts.toString();
  }

  /** For the locations that can be reached together, the fewest edges that it takes. */
  Map<List<Integer>, Integer> fewestSteps() {
    Map<List<Integer>, Integer> steps = new LinkedHashMap<>();
    Set<Region> seen = new HashSet<>();
    List<Region> entered =
        List.of(new Region(Collections.nCopies(AUTOMATA, 0), Collections.nCopies(CLOCKS, 0)));
    for (int depth = 0; !entered.isEmpty(); depth++) {
      List<Region> next = new ArrayList<>();
      for (Region first : entered) {
        for (Region region = first; isAllowed(region) && seen.add(region); region = later(region)) {
          steps.putIfAbsent(region.locations, depth);
          next.addAll(successors(region));
        }
      }
      entered = next;
    }
    return steps;
  }

  private boolean isAllowed(Region region) {
    return invariants.stream()
        .allMatch(
            one ->
                region.locations.get(one.automaton) != one.location
                    || one.guard.holds(region.ticks));
  }

  private List<Region> successors(Region region) {
    List<Region> successors = new ArrayList<>();
    for (Edge edge : edges) {
      if (region.locations.get(edge.automaton) == edge.from
          && edge.guards.stream().allMatch(guard -> guard.holds(region.ticks))) {
        List<Integer> locations = new ArrayList<>(region.locations);
        locations.set(edge.automaton, edge.to);
        List<Integer> ticks = new ArrayList<>(region.ticks);
        edge.resets.forEach(clock -> ticks.set(clock, 0));
        successors.add(new Region(locations, canonical(ticks)));
      }
    }
    return successors;
  }

  /**
   * The next region in time: whole clocks leave their integers, or the nearest reaches its next.
   */
  private static Region later(Region region) {
    List<Integer> fractions = fractions(region.ticks);
    int delay =
        fractions.isEmpty() || fractions.contains(0) ? 1 : UNIT - Collections.max(fractions);
    return new Region(
        region.locations, canonical(region.ticks.stream().map(ticks -> ticks + delay).toList()));
  }

  /** The one point of a region whose fractions are 0, 2, 4 and so on. */
  private static List<Integer> canonical(List<Integer> point) {
    List<Integer> fractions = fractions(point);
    int skipped = fractions.contains(0) ? 0 : 1;
    return point.stream()
        .map(
            ticks ->
                ticks > GREATEST * UNIT
                    ? BEYOND
                    : ticks - ticks % UNIT + 2 * (skipped + fractions.indexOf(ticks % UNIT)))
        .toList();
  }

  private static List<Integer> fractions(List<Integer> point) {
    return point.stream()
        .filter(ticks -> ticks <= GREATEST * UNIT)
        .map(ticks -> ticks % UNIT)
        .distinct()
        .sorted()
        .toList();
  }
}
