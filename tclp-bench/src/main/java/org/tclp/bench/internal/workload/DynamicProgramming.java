package org.tclp.bench.internal.workload;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Recurrences as people write them: very many tables, with one answer each. */
final class DynamicProgramming {
  private DynamicProgramming() {}

  /** Each call holds two long lists. */
  static Workload editDistance(Random random, int length) {
    int[] first = random.ints(length, 0, 4).toArray();
    int[] second = random.ints(length, 0, 4).toArray();
    int[] row = IntStream.rangeClosed(0, length).toArray();
    for (int letter : first) {
      int[] above = row.clone();
      row[0]++;
      for (int j = 1; j <= length; j++) {
        int replaced = above[j - 1] + (letter == second[j - 1] ? 0 : 1);
        row[j] = Math.min(replaced, 1 + Math.min(above[j], row[j - 1]));
      }
    }
    String rules =
        """
        :- table edits/3.
        edits([], Bs, N) :- length(Bs, N).
        edits([A|As], [], N) :- length([A|As], N).
        edits([A|As], [B|Bs], N) :-
            edits(As, [B|Bs], Deleted), edits([A|As], Bs, Inserted), edits(As, Bs, Both),
            ( A == B -> Replaced = Both ; Replaced is Both + 1 ),
            N is min(Replaced, 1 + min(Deleted, Inserted)).
        """;
    String words = "words(" + word(first) + ", " + word(second) + ").\n";
    return new Workload(
        "herbrand", rules + words, "words(_A, _B), edits(_A, _B, N), N =:= " + row[length], 1);
  }

  private static List<Character> word(int[] letters) {
    return Arrays.stream(letters).mapToObj("acgt"::charAt).toList();
  }

  static Workload knapsack(Random random, int items, int room) {
    StringBuilder program =
        new StringBuilder(
            """
            :- table best(_, _, max).
            best(0, _, 0).
            best(N, Room, Value) :- N > 0, M is N - 1, best(M, Room, Value).
            best(N, Room, Value) :-
                item(N, Weight, Worth), Weight =< Room,
                M is N - 1, Rest is Room - Weight, best(M, Rest, Others), Value is Others + Worth.
            """);
    int[] best = new int[room + 1];
    for (int item = 1; item <= items; item++) {
      int weight = 5 + random.nextInt(86);
      int worth = 1 + random.nextInt(500);
      program.append("item(" + item + ", " + weight + ", " + worth + ").\n");
      for (int load = room; load >= weight; load--) {
        best[load] = Math.max(best[load], best[load - weight] + worth);
      }
    }
    String query = "best(" + items + ", " + room + ", Value), Value =:= " + best[room];
    return new Workload("herbrand", program.toString(), query, 1);
  }
}
