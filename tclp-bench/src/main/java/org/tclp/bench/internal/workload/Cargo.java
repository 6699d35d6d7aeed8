package org.tclp.bench.internal.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Subset sum where the chosen crates must share a time window: many small generators. */
final class Cargo {
  private static final String RULES =
      """
      :- table pack/3.
      pack(0, 0, _).
      pack(N, Room, T) :- N > 0, M is N - 1, pack(M, Room, T).
      pack(N, Room, T) :-
          N > 0, crate(N, Weight, T), Weight =< Room,
          M is N - 1, Rest is Room - Weight, pack(M, Rest, T).
      """;

  private Cargo() {}

  static Workload of(String domain, Random random, int crates, int room) {
    StringBuilder program = new StringBuilder(RULES);
    List<List<Interval>> windows = new ArrayList<>(Collections.nCopies(room + 1, List.of()));
    windows.set(0, List.of(new Interval(0, Integer.MAX_VALUE)));
    for (int crate = 1; crate <= crates; crate++) {
      int weight = 10 + random.nextInt(81);
      int opens = random.nextInt(31);
      int closes = opens + 2 + random.nextInt(24);
      program.append(
          "crate(%d, %d, T) :- T #>= %d, T #=< %d.\n".formatted(crate, weight, opens, closes));
      for (int load = room; load >= weight; load--) {
        List<Interval> ways = new ArrayList<>(windows.get(load));
        for (Interval without : windows.get(load - weight)) {
          ways.add(new Interval(Math.max(without.low(), opens), Math.min(without.high(), closes)));
        }
        ways.removeIf(way -> way.low() > way.high());
        windows.set(load, Interval.widest(ways));
      }
    }
    return new Workload(
        domain,
        program.toString(),
        "pack(" + crates + ", " + room + ", T)",
        windows.get(room).size());
  }
}
