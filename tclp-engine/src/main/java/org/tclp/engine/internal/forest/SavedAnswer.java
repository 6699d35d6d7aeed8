package org.tclp.engine.internal.forest;

import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.Stored;

/** A stored answer as a policy sees it. */
final class SavedAnswer extends View {
  final Stored stored;

  SavedAnswer(Generator generator, Stored stored) {
    super(generator);
    this.stored = stored;
  }

  @Override
  Tuple tuple() {
    return stored.tuple;
  }
}
