package org.tclp.rational.internal;

import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Undo;

/**
 * A constraint of a {@link LinearSystem} on its parameters: a slab on several, or a disequality.
 * When one of them is defined, the row retires and a new one takes over.
 */
final class Row implements Undo {
  final LinearForm form;

  /** Where the form lies, or null if the form must differ from 0. */
  final @Nullable Interval interval;

  boolean retired;

  /** The last walk over the system that met it. */
  long walk;

  Row(LinearForm form, @Nullable Interval interval) {
    this.form = form;
    this.interval = interval;
  }

  /** Reverses its retirement. */
  @Override
  public void undo() {
    retired = false;
  }
}
