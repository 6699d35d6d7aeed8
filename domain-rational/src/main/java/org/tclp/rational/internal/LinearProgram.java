package org.tclp.rational.internal;

import java.util.Arrays;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearForm;
import org.tclp.rational.internal.Simplex.Unknown;

/** Questions about slabs that have a common solution. Each starts from the basis of the last. */
final class LinearProgram {
  private final Simplex simplex;
  private final Slab[] slabs;
  private final Unknown[] variables;
  private final Unknown[] rows;

  /** No two slabs may be bounds on the same variable. The start need not be a solution. */
  LinearProgram(Slab[] slabs, Delta[] start, Cancellation cancellation) {
    this.simplex = new Simplex(cancellation);
    this.slabs = slabs;
    this.variables = new Unknown[start.length];
    this.rows = new Unknown[slabs.length];
    for (int i = 0; i < start.length; i++) {
      variables[i] = simplex.addVariable(start[i], 0);
    }
    for (int i = 0; i < slabs.length; i++) {
      LinearForm direction = slabs[i].direction();
      rows[i] = slabs[i].isBound() ? variables[direction.variableAt(0)] : addRow(direction);
      simplex.bound(rows[i], slabs[i].interval());
    }
  }

  private Unknown addRow(LinearForm form) {
    Unknown[] terms = new Unknown[form.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = variables[form.variableAt(i)];
    }
    return simplex.addRow(form, terms);
  }

  /** Whether some solution gives the form a value in the interval. */
  boolean reaches(LinearForm form, Interval interval) {
    Unknown row = addRow(form);
    boolean reached = reaches(row, interval.minus(form.constant()));
    simplex.bound(row, Interval.ALL);
    simplex.discard(row);
    return reached;
  }

  private boolean reaches(Unknown row, Interval interval) {
    simplex.bound(row, interval);
    return simplex.solve() == null;
  }

  /** The values that the form takes. */
  Interval range(LinearForm form) {
    simplex.solve();
    Unknown objective = addRow(form);
    Delta least = simplex.optimise(objective, -1);
    Delta greatest = simplex.optimise(objective, 1);
    simplex.discard(objective);
    return new Interval(
        least == null ? null : least.real().add(form.constant()),
        least == null || !least.tiny().isZero(),
        greatest == null ? null : greatest.real().add(form.constant()),
        greatest == null || !greatest.tiny().isZero());
  }

  /** The slabs without the sides that follow from the others. The last are the first to go. */
  Slab[] irredundant() {
    Slab[] kept = new Slab[slabs.length];
    int first = kept.length;
    for (int i = slabs.length - 1; i >= 0; i--) {
      Interval ends = slabs[i].interval();
      if (ends.lower() != null
          && !reaches(rows[i], Interval.below(ends.lower(), !ends.lowerOpen()))) {
        ends = ends.withoutLower();
      }
      if (ends.upper() != null
          && !reaches(rows[i], Interval.above(ends.upper(), !ends.upperOpen()))) {
        ends = ends.withoutUpper();
      }
      simplex.bound(rows[i], ends);
      if (!ends.isAll()) {
        kept[--first] = new Slab(slabs[i].direction(), ends);
      } else if (!slabs[i].isBound()) {
        simplex.discard(rows[i]);
      }
    }
    return Arrays.copyOfRange(kept, first, kept.length);
  }
}
