package org.tclp.bench.internal.workload;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * A game whose positions form many loops through negation. Asks for the positions that are surely
 * won.
 */
final class Game {
  private static final int LOOP = 1000;

  private Game() {}

  static Workload of(int positions) {
    String program =
        """
        :- table wins/1.
        wins(X) :- move(X, Y), tnot(wins(Y)).
        move(X, Y) :- X mod %1$d =:= 1, Y is X + %1$d - 2, Y < %2$d.
        move(X, Y) :- X > 0, Y is X - 1.
        """
            .formatted(LOOP, positions);
    String query = "between(0, %d, X), call_delays(wins(X), true)".formatted(positions - 1);
    return new Workload("herbrand", program, query, won(positions));
  }

  /** Retrograde analysis, from the positions without a move. */
  private static long won(int positions) {
    int[] movesLeft = new int[positions];
    Deque<Integer> decided = new ArrayDeque<>();
    for (int position = 0; position < positions; position++) {
      movesLeft[position] =
          (position > 0 ? 1 : 0)
              + (position % LOOP == 1 && position + LOOP - 2 < positions ? 1 : 0);
      if (movesLeft[position] == 0) {
        decided.add(position);
      }
    }
    BitSet won = new BitSet();
    while (!decided.isEmpty()) {
      int next = decided.remove();
      int jumper = next % LOOP == LOOP - 1 ? next - LOOP + 2 : positions;
      for (int before : new int[] {next + 1, jumper}) {
        if (before < positions
            && !won.get(before)
            && (!won.get(next) || --movesLeft[before] == 0)) {
          won.set(before, !won.get(next));
          decided.add(before);
        }
      }
    }
    return won.cardinality();
  }
}
