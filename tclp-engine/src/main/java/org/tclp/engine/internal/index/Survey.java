package org.tclp.engine.internal.index;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Finds, from a sample of rows, the positions that tell rows apart. */
final class Survey {
  private static final int SAMPLE = 32;
  private static final int DEEPEST = 6;
  private static final int MOST_VISITED = 64;
  private static final int MOST_USEFUL = 16;

  private Survey() {}

  static Position[] usefulPositions(Rows rows, Bucket all) {
    List<Position> candidates = new ArrayList<>();
    for (int column = 0; column < rows.width(); column++) {
      candidates.add(new Position(column, new int[0]));
    }
    List<Position> useful = new ArrayList<>();
    int sample = Math.min(SAMPLE, all.size());
    for (int i = 0;
        i < Math.min(candidates.size(), MOST_VISITED) && useful.size() < MOST_USEFUL;
        i++) {
      Position position = candidates.get(i);
      Set<Integer> symbols = new HashSet<>();
      int open = 0;
      int arity = 0;
      for (int k = 0; k < sample; k++) {
        int row = all.at(all.first + (int) ((long) k * all.size() / sample));
        Term term = position.in(rows.cell(row, position.column()));
        open += Position.isOpen(term) ? 1 : 0;
        arity = term instanceof Struct struct ? Math.max(arity, struct.arity()) : arity;
        symbols.add(Position.extend(0, term));
      }
      // A row with a variable at a position of the key is offered to every call.
      if (4 * open <= sample) {
        if (arity == 0 || symbols.size() > 1) {
          useful.add(position);
        }
        for (int argument = 0; argument < arity && position.steps().length < DEEPEST; argument++) {
          candidates.add(position.child(argument));
        }
      }
    }
    return useful.toArray(new Position[0]);
  }
}
