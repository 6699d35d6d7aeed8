package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Event;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.linear.Omega;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** A row is at most 0, or is 0. It narrows bounds. */
class Linear extends Condition {
  /** A longer row waits, so that one run sees many changes. */
  private static final int MOST_CHEAP = 12;

  final Row row;
  private final boolean isEquation;

  Linear(Row row, boolean isEquation) {
    super(Event.BOUNDS, row.variables);
    this.row = row;
    this.isEquation = isEquation;
    isCostly = row.variables.length > MOST_CHEAP;
  }

  @Override
  protected boolean propagate() {
    if (!row.fitsLongs) {
      return propagateAtAnySize();
    }
    Variable[] variables = row.variables;
    long least = row.longConstant;
    long most = least;
    long widest = 0;
    long[] factors = row.longFactors;
    for (int i = 0; i < variables.length; i++) {
      IntSet values = variables[i].values();
      if (!values.isSmall()) {
        return propagateAtAnySize();
      }
      long factor = factors[i];
      long low = factor * (factor > 0 ? values.min() : values.max());
      long high = factor * (factor > 0 ? values.max() : values.min());
      least += low;
      most += high;
      widest = high - low > widest ? high - low : widest;
    }
    long roomUp = -least;
    long roomDown = isEquation ? most : widest;
    if (roomUp < 0 || roomDown < 0) {
      return false;
    }
    if (most <= 0 && (!isEquation || least == 0)) {
      return retire();
    }
    return widest <= Math.min(roomUp, roomDown) || narrow(roomUp, roomDown);
  }

  /** No multiple may rise above its least value, or fall below its greatest, by more than that. */
  private boolean narrow(long roomUp, long roomDown) {
    // An equation can remove more in a second run only if a bound was rounded, or fell into a hole.
    boolean exact = isEquation;
    long room = Math.min(roomUp, roomDown);
    for (int i = 0; i < row.variables.length; i++) {
      IntSet values = row.variables[i].values();
      long factor = row.longFactors[i];
      long size = factor > 0 ? factor : -factor;
      long min = values.min();
      long max = values.max();
      if (size * (max - min) > room) {
        long low = Math.max(min, max - (factor > 0 ? roomDown : roomUp) / size);
        long high = Math.min(max, min + (factor > 0 ? roomUp : roomDown) / size);
        IntSet left = values.between(low, high);
        exact &= size == 1 && left.min() == low && left.max() == high;
        if (!row.variables[i].narrowTo(left)) {
          return false;
        }
      }
    }
    return !exact || settle();
  }

  private boolean propagateAtAnySize() {
    Side least = new Side(false);
    Side most = new Side(true);
    if (least.isViolated() || (isEquation && most.isViolated())) {
      return false;
    }
    if (most.unbounded == 0 && most.finitePart.signum() <= 0 && (!isEquation || areAllFixed())) {
      return retire();
    }
    return least.narrow(most) && (!isEquation || most.narrow(least));
  }

  /** The least values of the multiples, or their greatest. */
  private final class Side {
    final boolean greatest;
    final Int[] extremes = new Int[row.variables.length];
    Int finitePart = row.constant;
    int unbounded;

    Side(boolean greatest) {
      this.greatest = greatest;
      for (int i = 0; i < extremes.length; i++) {
        extremes[i] = row.extreme(i, greatest);
        if (extremes[i].isFinite()) {
          finitePart = finitePart.plus(extremes[i]);
        } else {
          unbounded++;
        }
      }
    }

    boolean isViolated() {
      return unbounded == 0 && isPastZero(finitePart);
    }

    private boolean isPastZero(Int total) {
      return total.signum() == (greatest ? -1 : 1);
    }

    /** Bounds each multiple whose other extreme would be too much for the rest at this one. */
    boolean narrow(Side other) {
      for (int i = 0; i < extremes.length && unbounded <= 1; i++) {
        if (extremes[i].isFinite() == (unbounded == 0) && !row.variables[i].isFixed()) {
          Int rest = unbounded == 0 ? finitePart.minus(extremes[i]) : finitePart;
          Relation relation = greatest ? Relation.AT_LEAST : Relation.AT_MOST;
          if (isPastZero(rest.plus(other.extremes[i]))
              && !row.variables[i].keep(Omega.solutions(row.factors[i], rest, relation))) {
            return false;
          }
        }
      }
      return true;
    }
  }

  @Override
  boolean isImpossible() {
    return row.extreme(false).signum() > 0 || (isEquation && row.extreme(true).signum() < 0);
  }

  @Override
  protected boolean linearise(Relaxation relaxation) {
    return row.linearise(relaxation, isEquation ? Relation.EQUAL : Relation.AT_MOST);
  }
}
