package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * The exact simplex on bounded unknowns, after Dutertre and de Moura. It starts from any point, and
 * takes new unknowns and new bounds between two solutions.
 */
final class Simplex {
  /** Pivots beyond this many for each unknown follow Bland's rule, which cannot cycle. */
  private static final int GREEDY_PIVOTS = 2;

  private static final Rational[] NO_ROW = {};

  private final Cancellation cancellation;
  private final List<Unknown> basic = new ArrayList<>();
  private final List<Unknown> free = new ArrayList<>();
  private int unknowns;

  // The move on which the last optimisation found no end.
  private int runawayColumn;
  private int runawayWay;

  Simplex(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** A variable, or the value of a form. A free one is always within its bounds. */
  static final class Unknown {
    /** Counts from 0, in the order of creation. */
    final int index;

    /** How unwilling the simplex is to move it. */
    private final int weight;

    Delta value;
    private @Nullable Delta lower;
    private @Nullable Delta upper;

    /** Its place among the free unknowns, or -1 if it is basic. */
    private int column = -1;

    /** If it is basic, its coefficients by column. Those past the end are 0. */
    private Rational[] row = NO_ROW;

    private Unknown(int index, int weight, Delta value) {
      this.index = index;
      this.weight = weight;
      this.value = value;
    }

    boolean isBasic() {
      return column < 0;
    }

    private Rational at(int position) {
      return position < row.length ? row[position] : Rational.ZERO;
    }

    private @Nullable Delta bound(int direction) {
      return direction > 0 ? upper : lower;
    }

    private boolean canMove(int direction) {
      Delta bound = bound(direction);
      return bound == null || value.compareTo(bound) != 0;
    }

    private @Nullable Delta violatedBound() {
      if (lower != null && value.compareTo(lower) < 0) {
        return lower;
      }
      return upper != null && value.compareTo(upper) > 0 ? upper : null;
    }
  }

  /** An unknown that can take no value but that one. */
  record Pinned(Unknown unknown, Rational value) {}

  Unknown addVariable(Delta value, int weight) {
    Unknown variable = new Unknown(unknowns++, weight, value);
    variable.column = free.size();
    free.add(variable);
    return variable;
  }

  /** An unknown for a form without its constant. {@code terms[i]} is its i-th variable. */
  Unknown addRow(LinearForm form, Unknown[] terms) {
    Unknown sum = new Unknown(unknowns++, Integer.MAX_VALUE, Delta.ZERO);
    widen(sum);
    for (int i = 0; i < terms.length; i++) {
      Unknown term = terms[i];
      Rational factor = form.coefficientAt(i);
      sum.value = sum.value.plus(factor, term.value);
      if (term.column >= 0) {
        sum.row[term.column] = sum.row[term.column].add(factor);
      } else {
        addMultiple(sum.row, factor, term.row);
      }
    }
    basic.add(sum);
    return sum;
  }

  /** Forgets an unknown and its bounds, if it is basic. */
  void discard(Unknown unknown) {
    basic.remove(unknown);
  }

  /** Replaces the bounds by an interval that is not empty. */
  void bound(Unknown unknown, Interval interval) {
    unknown.lower = interval.least();
    unknown.upper = interval.greatest();
    Delta violated = unknown.column < 0 ? null : unknown.violatedBound();
    if (violated != null) {
      move(unknown, unknown.value.stepTo(violated, Rational.ONE));
    }
  }

  /** Brings all unknowns within their bounds. Gives null, or one that cannot get there. */
  @Nullable Unknown solve() {
    for (int pivots = 0; ; pivots++) {
      boolean bland = pivots > GREEDY_PIVOTS * unknowns;
      Unknown leaving = null;
      Delta target = null;
      for (int i = basic.size() - 1; i >= 0 && (bland || leaving == null); i--) {
        Unknown candidate = basic.get(i);
        Delta violated = candidate.violatedBound();
        if (violated != null && (leaving == null || candidate.index < leaving.index)) {
          leaving = candidate;
          target = violated;
        }
      }
      if (leaving == null || target == null) {
        return null;
      }
      Unknown entering = mover(leaving, target.compareTo(leaving.value), bland);
      if (entering == null) {
        return leaving;
      }
      move(entering, leaving.value.stepTo(target, leaving.at(entering.column)));
      pivot(leaving, entering);
    }
  }

  /**
   * Explains a failure of {@link #solve}. If only multiples of δ are missing, the unknowns of the
   * row can at best be at the ends of their intervals, and these are given. Otherwise none is.
   */
  List<Pinned> pinnedBy(Unknown stuck) {
    List<Pinned> pinned = new ArrayList<>();
    if (Objects.requireNonNull(stuck.violatedBound()).real().equals(stuck.value.real())) {
      for (Unknown unknown : free) {
        if (!stuck.at(unknown.column).isZero()) {
          pinned.add(new Pinned(unknown, unknown.value.real()));
        }
      }
    }
    return pinned;
  }

  /**
   * From a solution, takes a new row as far as it goes: up for a direction of 1, down for -1. Gives
   * its value there, or null if there is no end.
   */
  @Nullable Delta optimise(Unknown objective, int direction) {
    for (int pivots = 0; ; pivots++) {
      Unknown entering = mover(objective, direction, pivots > GREEDY_PIVOTS * unknowns);
      if (entering == null) {
        return objective.value;
      }
      int way = direction * objective.at(entering.column).signum();
      Unknown blocker = entering;
      Delta own = entering.bound(way);
      Delta step = own == null ? null : entering.value.stepTo(own, Rational.ONE);
      for (Unknown row : basic) {
        Rational rate = row.at(entering.column);
        Delta bound = rate.isZero() ? null : row.bound(way * rate.signum());
        if (bound != null) {
          Delta allowed = row.value.stepTo(bound, rate);
          int order = step == null ? -1 : way * allowed.compareTo(step);
          if (order < 0 || (order == 0 && row.index < blocker.index)) {
            step = allowed;
            blocker = row;
          }
        }
      }
      if (step == null) {
        runawayColumn = entering.column;
        runawayWay = way;
        return null;
      }
      move(entering, step);
      if (blocker != entering) {
        pivot(blocker, entering);
      }
    }
  }

  /** How fast an unknown changes on the way that {@link #optimise} has just found to be endless. */
  Rational drift(Unknown unknown) {
    Rational rate = unknown.column == runawayColumn ? Rational.ONE : unknown.at(runawayColumn);
    return runawayWay > 0 ? rate : rate.negate();
  }

  /** A free unknown that can move a basic one in the direction that the sign gives. */
  private @Nullable Unknown mover(Unknown row, int direction, boolean bland) {
    Unknown best = null;
    for (int column = 0; column < row.row.length; column++) {
      int way = Integer.signum(direction) * row.row[column].signum();
      Unknown candidate = free.get(column);
      if (way != 0
          && candidate.canMove(way)
          && (best == null
              || (bland ? candidate.index < best.index : isBetter(row, candidate, best)))) {
        best = candidate;
      }
    }
    return best;
  }

  private static boolean isBetter(Unknown row, Unknown candidate, Unknown best) {
    return candidate.weight != best.weight
        ? candidate.weight < best.weight
        : row.row[candidate.column].abs().compareTo(row.row[best.column].abs()) > 0;
  }

  private void move(Unknown variable, Delta step) {
    variable.value = variable.value.plus(Rational.ONE, step);
    for (int i = 0; i < basic.size(); i++) {
      Unknown row = basic.get(i);
      Rational rate = row.at(variable.column);
      if (!rate.isZero()) {
        row.value = row.value.plus(rate, step);
      }
    }
  }

  private void pivot(Unknown leaving, Unknown entering) {
    int column = entering.column;
    Rational[] solved = leaving.row;
    Rational factor = solved[column].reciprocal().negate();
    solved[column] = Rational.MINUS_ONE;
    for (int i = 0; i < solved.length; i++) {
      solved[i] = solved[i].isZero() ? solved[i] : solved[i].multiply(factor);
    }
    for (int i = 0; i < basic.size(); i++) {
      Unknown row = basic.get(i);
      Rational rate = row.at(column);
      if (row == leaving) {
        basic.set(i, entering);
      } else if (!rate.isZero()) {
        cancellation.check();
        widen(row);
        row.row[column] = Rational.ZERO;
        addMultiple(row.row, rate, solved);
      }
    }
    entering.row = solved;
    entering.column = -1;
    leaving.row = NO_ROW;
    leaving.column = column;
    free.set(column, leaving);
  }

  private void widen(Unknown unknown) {
    int known = unknown.row.length;
    if (known < free.size()) {
      Rational[] wider = new Rational[free.size()];
      System.arraycopy(unknown.row, 0, wider, 0, known);
      Arrays.fill(wider, known, wider.length, Rational.ZERO);
      unknown.row = wider;
    }
  }

  private static void addMultiple(Rational[] sum, Rational factor, Rational[] row) {
    for (int i = 0; i < row.length; i++) {
      if (!row[i].isZero()) {
        sum[i] = sum[i].add(row[i].multiply(factor));
      }
    }
  }
}
