package org.tclp.fd.internal.propagator;

import java.util.BitSet;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.number.Intervals;

/** Some variables are a row of a relation. It keeps the rows that still fit, and their values. */
public final class Tabular extends Propagator {
  private final Variable[] variables;
  private final Rows rows;

  /** Those that still fit come first. */
  private final int[][] ranks;

  private int fitting;

  public Tabular(Variable[] variables, Rows rows) {
    super(Event.ANY, variables);
    this.variables = variables;
    this.rows = rows;
    ranks = rows.ranks.clone();
    fitting = ranks.length;
    isCostly = ranks.length > Long.SIZE;
  }

  @Override
  protected boolean propagate() {
    int before = fitting;
    int count = before;
    for (int column = 0; column < variables.length; column++) {
      count = dropMisfits(column, count);
    }
    if (count == 0) {
      return false;
    }
    if (count < before) {
      onUndo(() -> fitting = before);
      fitting = count;
    }
    double combinations = 1;
    for (int column = 0; column < variables.length; column++) {
      IntSet supported = supported(column);
      combinations *= (double) supported.size();
      if (!variables[column].keep(supported)) {
        return false;
      }
    }
    return combinations > count || retire();
  }

  private int dropMisfits(int column, int candidates) {
    IntSet allowed = variables[column].values();
    Int[] values = rows.values[column];
    int count = candidates;
    for (int i = count - 1; i >= 0; i--) {
      int[] row = ranks[i];
      if (!allowed.contains(values[row[column]])) {
        ranks[i] = ranks[--count];
        ranks[count] = row;
      }
    }
    return count;
  }

  private IntSet supported(int column) {
    BitSet used = new BitSet(rows.values[column].length);
    for (int i = 0; i < fitting; i++) {
      used.set(ranks[i][column]);
    }
    Intervals supported = new Intervals();
    for (int rank = used.nextSetBit(0); rank >= 0; rank = used.nextSetBit(rank + 1)) {
      supported.add(rows.values[column][rank]);
    }
    return supported.toSet();
  }
}
