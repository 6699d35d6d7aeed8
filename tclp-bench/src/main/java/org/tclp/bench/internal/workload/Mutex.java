package org.tclp.bench.internal.workload;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The reachable zones of Fischer's protocol: relations between clocks, and much projection. */
final class Mutex {
  private static final String RULES =
      """
      :- table zone/2.
      zone(%s, 0).
      zone(After, Lock) :-
          zone(Before, Held), one_moves(Before, 1, Held, Moved, Lock),
          Delay #>= 0, all_age(Moved, Delay, After).

      one_moves([P|Rest], I, Held, [Q|Rest], Lock) :- edge(P, I, Held, Q, Lock).
      one_moves([P|Ps], I, Held, [P|Qs], Lock) :- J is I + 1, one_moves(Ps, J, Held, Qs, Lock).

      edge(idle, _, 0, asking(0), 0).
      edge(waiting(_), _, 0, asking(0), 0).
      edge(asking(_), I, _, waiting(0), I).
      edge(waiting(C), I, I, critical, I) :- C #> 2.
      edge(critical, _, _, idle, 0).

      all_age([], _, []).
      all_age([P|Ps], Delay, [Q|Qs]) :- ages(P, Delay, Q), all_age(Ps, Delay, Qs).

      ages(idle, _, idle).
      ages(critical, _, critical).
      ages(asking(C), Delay, asking(D)) :- D #= C + Delay, D #=< 2.
      ages(waiting(C), Delay, waiting(D)) :- D #= C + Delay.
      """;

  /** A bound c on a difference of clocks is 2c + 1, or 2c if it is strict. Clock 0 is always 0. */
  private static final int AT_MOST_ZERO = 1;

  private static final int AT_MOST_TWO = 5;
  private static final int BELOW_MINUS_TWO = -4;
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  /** The places are a letter for each process, after one for clock 0. */
  private record State(String places, int lock, int[][] zone) {}

  private final Map<String, List<int[][]>> zones = new HashMap<>();
  private final Deque<State> unexplored = new ArrayDeque<>();

  private Mutex() {}

  static Workload of(int processes) {
    Mutex search = new Mutex();
    int[][] free = new int[processes + 1][processes + 1];
    for (int clock = 0; clock <= processes; clock++) {
      release(free, clock);
    }
    search.reach(new State("-" + "i".repeat(processes), 0, free));
    while (!search.unexplored.isEmpty()) {
      search.expand(search.unexplored.remove());
    }
    long answers = search.zones.values().stream().mapToLong(List::size).sum();
    return new Workload(
        "rational",
        RULES.formatted(Collections.nCopies(processes, "idle")),
        "zone(Places, Lock)",
        answers);
  }

  private void expand(State state) {
    for (int process = 1; process < state.places.length(); process++) {
      char place = state.places.charAt(process);
      if (place == 'a') {
        move(state, process, 'w', process);
      } else if (place == 'c') {
        move(state, process, 'i', 0);
      } else if (state.lock == 0) {
        move(state, process, 'a', 0);
      } else if (place == 'w' && state.lock == process) {
        move(state, process, 'c', process);
      }
    }
  }

  private void move(State state, int process, char place, int lock) {
    int[][] zone = Arrays.stream(state.zone).map(int[]::clone).toArray(int[][]::new);
    boolean possible = place != 'c' || restrict(zone, 0, process, BELOW_MINUS_TWO);
    release(zone, process);
    for (int other = 0; (place == 'a' || place == 'w') && other < zone.length; other++) {
      zone[process][other] = other == process ? AT_MOST_ZERO : zone[0][other];
      zone[other][process] = other == process ? AT_MOST_ZERO : zone[other][0];
    }
    String places =
        state.places.substring(0, process) + place + state.places.substring(process + 1);
    for (int clock = 1; clock < zone.length; clock++) {
      zone[clock][0] = UNBOUNDED;
    }
    for (int clock = 1; clock < zone.length; clock++) {
      possible &= places.charAt(clock) != 'a' || restrict(zone, clock, 0, AT_MOST_TWO);
    }
    if (possible) {
      reach(new State(places, lock, zone));
    }
  }

  private void reach(State state) {
    List<int[][]> known =
        zones.computeIfAbsent(state.places + state.lock, unused -> new ArrayList<>());
    if (known.stream().noneMatch(zone -> isInside(state.zone, zone))) {
      known.removeIf(zone -> isInside(zone, state.zone));
      known.add(state.zone);
      unexplored.add(state);
    }
  }

  private static void release(int[][] zone, int clock) {
    for (int other = 0; other < zone.length; other++) {
      zone[clock][other] = UNBOUNDED;
      zone[other][clock] = UNBOUNDED;
    }
    zone[clock][clock] = AT_MOST_ZERO;
  }

  private static boolean restrict(int[][] zone, int left, int right, int bound) {
    if (sum(zone[right][left], bound) < AT_MOST_ZERO) {
      return false;
    }
    for (int[] row : zone) {
      for (int column = 0; column < row.length; column++) {
        row[column] = Math.min(row[column], sum(sum(row[left], bound), zone[right][column]));
      }
    }
    return true;
  }

  private static int sum(int first, int second) {
    return first == UNBOUNDED || second == UNBOUNDED
        ? UNBOUNDED
        : (first & ~1) + (second & ~1) + (first & second & 1);
  }

  private static boolean isInside(int[][] inner, int[][] outer) {
    return IntStream.range(0, inner.length * inner.length)
        .allMatch(
            cell ->
                inner[cell / inner.length][cell % inner.length]
                    <= outer[cell / inner.length][cell % inner.length]);
  }
}
