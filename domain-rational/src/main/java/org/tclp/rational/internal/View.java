package org.tclp.rational.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;

/**
 * Some quantities, as forms over the variables of a region. Projection and entailment work on
 * views, whether the constraints are live or stored.
 *
 * @param forms null for a quantity that need not be a number
 */
record View(Region region, @Nullable LinearForm[] forms) {
  /** The part of a system that is connected to forms over its columns. Takes over the array. */
  static View of(LinearSystem system, @Nullable LinearForm[] forms) {
    Gatherer gatherer = new Gatherer(system);
    for (int i = 0; i < forms.length; i++) {
      LinearForm form = forms[i];
      forms[i] = form == null ? null : system.expand(form).substitute(gatherer);
    }
    return new View(gatherer.region(), forms);
  }

  /** The values of a quantity that is a number. */
  Interval range(int quantity) {
    return region.range(Objects.requireNonNull(forms[quantity]));
  }
}
