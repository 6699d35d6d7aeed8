package org.tclp.rational.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.rational.internal.Simplex.Unknown;

/**
 * Questions about slabs that have a common solution. Each starts from the basis of the last.
 *
 * <p>A pivot rewrites every row, yet only as many slabs as there are variables decide an answer. So
 * of many slabs the tableau holds a few, and the others wait in a {@link Reserve}.
 */
final class LinearProgram {
  private static final int MOST_ROWS_PER_VARIABLE = 12;

  private final Cancellation cancellation;
  private final Simplex simplex;
  private final Slab[] slabs;
  private final Unknown[] variables;

  /** Null for a slab that is not in the tableau. */
  private final @Nullable Unknown[] rows;

  private final @Nullable Reserve reserve;

  /** No two slabs may be bounds on the same variable. The start need not be a solution. */
  LinearProgram(Slab[] slabs, Delta[] start, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.simplex = new Simplex(cancellation);
    this.slabs = slabs.clone();
    this.variables = new Unknown[start.length];
    this.rows = new Unknown[slabs.length];
    this.reserve = isTall(slabs.length, start.length) ? new Reserve(slabs) : null;
    for (int i = 0; i < start.length; i++) {
      variables[i] = simplex.addVariable(start[i], 0);
    }
    for (int i = 0; i < slabs.length; i++) {
      if (reserve == null || slabs[i].isBound()) {
        load(i);
      } else {
        reserve.put(i, slabs[i].interval());
      }
    }
  }

  /** Whether most of the slabs would wait in reserve. */
  static boolean isTall(int slabs, int variables) {
    return slabs > MOST_ROWS_PER_VARIABLE * variables;
  }

  /** Whether some solution gives the form a value in the interval. */
  boolean reaches(LinearForm form, Interval interval) {
    Unknown row = addRow(form);
    boolean reached = reaches(row, interval.minus(form.constant()));
    simplex.bound(row, Interval.ALL);
    simplex.discard(row);
    unload();
    return reached;
  }

  private boolean reaches(Unknown row, Interval interval) {
    simplex.bound(row, interval);
    while (simplex.solve() == null) {
      if (!loadExcluding()) {
        return true;
      }
    }
    return false;
  }

  /** The values that the form takes. */
  Interval range(LinearForm form) {
    Unknown objective = addRow(form);
    Delta least = optimise(objective, -1);
    Delta greatest = optimise(objective, 1);
    simplex.discard(objective);
    unload();
    return new Interval(
        least == null ? null : least.real().add(form.constant()),
        least == null || !least.tiny().isZero(),
        greatest == null ? null : greatest.real().add(form.constant()),
        greatest == null || !greatest.tiny().isZero());
  }

  private @Nullable Delta optimise(Unknown objective, int direction) {
    while (true) {
      simplex.solve();
      Delta best = simplex.optimise(objective, direction);
      if (!(best == null ? loadBlocking() : loadExcluding())) {
        return best;
      }
    }
  }

  /** The slabs without the sides that follow from the others. The last are the first to go. */
  Slab[] irredundant() {
    Slab[] kept = new Slab[slabs.length];
    int first = kept.length;
    for (int i = slabs.length - 1; i >= 0; i--) {
      Unknown row = load(i);
      Interval ends = slabs[i].interval();
      if (ends.lower() != null && !reaches(row, Interval.below(ends.lower(), !ends.lowerOpen()))) {
        ends = ends.withoutLower();
      }
      if (ends.upper() != null && !reaches(row, Interval.above(ends.upper(), !ends.upperOpen()))) {
        ends = ends.withoutUpper();
      }
      simplex.bound(row, ends);
      slabs[i] = new Slab(slabs[i].direction(), ends);
      if (!ends.isAll()) {
        kept[--first] = slabs[i];
      } else if (!slabs[i].isBound()) {
        simplex.discard(row);
      }
      unload();
    }
    return Arrays.copyOfRange(kept, first, kept.length);
  }

  /** Takes in a slab that does not hold the simplex's point, if there is one. */
  private boolean loadExcluding() {
    if (reserve == null) {
      return false;
    }
    Delta[] point = new Delta[variables.length];
    Arrays.setAll(point, i -> variables[i].value);
    return loadIfAny(reserve.excluding(point));
  }

  /** Takes in a slab that ends the way on which the simplex found no end, if there is one. */
  private boolean loadBlocking() {
    if (reserve == null) {
      return false;
    }
    Rational[] way = new Rational[variables.length];
    Arrays.setAll(way, i -> simplex.drift(variables[i]));
    return loadIfAny(reserve.blocking(way));
  }

  private boolean loadIfAny(int slab) {
    cancellation.check();
    if (slab >= 0) {
      load(slab);
    }
    return slab >= 0;
  }

  private Unknown load(int slab) {
    Unknown row = rows[slab];
    if (row == null) {
      LinearForm direction = slabs[slab].direction();
      row = slabs[slab].isBound() ? variables[direction.variableAt(0)] : addRow(direction);
      simplex.bound(row, slabs[slab].interval());
      rows[slab] = row;
      if (reserve != null) {
        reserve.take(slab);
      }
    }
    return row;
  }

  /** Returns to the reserve the slabs that do not hold the point in place. */
  private void unload() {
    for (int i = 0; reserve != null && i < rows.length; i++) {
      Unknown row = rows[i];
      if (row != null && row.isBasic() && !slabs[i].isBound()) {
        simplex.discard(row);
        rows[i] = null;
        reserve.put(i, slabs[i].interval());
      }
    }
  }

  private Unknown addRow(LinearForm form) {
    Unknown[] terms = new Unknown[form.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = variables[form.variableAt(i)];
    }
    return simplex.addRow(form, terms);
  }
}
