package org.tclp.fd.internal.propagator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tclp.fd.internal.number.Int;

/** A finite relation: distinct rows, in which each cell is the rank of a value in its column. */
public final class Rows {
  /** By column, its distinct values in ascending order. */
  final Int[][] values;

  final int[][] ranks;

  /** The rows all have that width. */
  public Rows(Collection<List<Int>> rows, int width) {
    List<List<Int>> distinct = new ArrayList<>(new LinkedHashSet<>(rows));
    values = new Int[width][];
    ranks = new int[distinct.size()][width];
    for (int column = 0; column < width; column++) {
      Set<Int> found = new TreeSet<>();
      for (List<Int> row : distinct) {
        found.add(row.get(column));
      }
      values[column] = found.toArray(new Int[0]);
      for (int row = 0; row < ranks.length; row++) {
        ranks[row][column] = Arrays.binarySearch(values[column], distinct.get(row).get(column));
      }
    }
  }

  public int width() {
    return values.length;
  }
}
