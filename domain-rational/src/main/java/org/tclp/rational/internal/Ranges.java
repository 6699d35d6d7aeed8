package org.tclp.rational.internal;

import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Undo;

/**
 * The ranges of forms in a system. Questions come in series, so the region of the last one is kept,
 * with its summaries, until the system changes.
 */
final class Ranges implements Undo {
  private record Part(Gatherer gatherer, Region region) {}

  private final LinearSystem system;
  private final Bindings bindings;
  private @Nullable Part last;

  Ranges(LinearSystem system, Bindings bindings) {
    this.system = system;
    this.bindings = bindings;
  }

  Interval of(LinearForm given) {
    LinearForm form = system.expand(given);
    if (last != null && last.gatherer.knows(form)) {
      return last.region.range(form.substitute(last.gatherer));
    }
    Gatherer gatherer = new Gatherer(system);
    LinearForm local = form.substitute(gatherer);
    Region region = gatherer.region();
    last = new Part(gatherer, region);
    bindings.onUndo(this);
    return region.range(local);
  }

  void forget() {
    last = null;
  }

  @Override
  public void undo() {
    forget();
  }
}
