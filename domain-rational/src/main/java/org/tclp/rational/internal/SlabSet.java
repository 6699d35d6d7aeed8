package org.tclp.rational.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;

/** Collects inequalities that have a common solution, and keeps the tightest in each direction. */
final class SlabSet {
  private final @Nullable Interval[] bounds;
  private final Map<LinearForm, Interval> others = new HashMap<>();
  private int boundCount;

  SlabSet(int dimension) {
    bounds = new Interval[dimension];
  }

  static Slab[] of(int dimension, List<LinearConstraint> inequalities) {
    SlabSet slabs = new SlabSet(dimension);
    for (LinearConstraint inequality : inequalities) {
      slabs.add(inequality.form(), Interval.of(inequality.relation()));
    }
    return slabs.toArray();
  }

  void add(LinearForm form, Interval interval) {
    if (!form.isConstant() && !interval.isAll()) {
      add(Slab.normal(form, interval));
    }
  }

  /** Adds a slab that is {@linkplain Slab#normal normal}. */
  void add(Slab slab) {
    if (slab.isBound()) {
      int variable = slab.direction().variableAt(0);
      Interval known = bounds[variable];
      boundCount += known == null ? 1 : 0;
      bounds[variable] = known == null ? slab.interval() : known.intersect(slab.interval());
    } else {
      Interval known = others.put(slab.direction(), slab.interval());
      if (known != null) {
        others.put(slab.direction(), known.intersect(slab.interval()));
      }
    }
  }

  /** The slabs in their order. */
  Slab[] toArray() {
    Slab[] slabs = new Slab[boundCount + others.size()];
    int count = 0;
    for (int variable = 0; count < boundCount; variable++) {
      Interval interval = bounds[variable];
      if (interval != null) {
        slabs[count++] = new Slab(LinearForm.variable(variable), interval);
      }
    }
    if (!others.isEmpty()) {
      for (Map.Entry<LinearForm, Interval> entry : others.entrySet()) {
        slabs[count++] = new Slab(entry.getKey(), entry.getValue());
      }
      Arrays.sort(slabs, boundCount, count);
    }
    return slabs;
  }
}
