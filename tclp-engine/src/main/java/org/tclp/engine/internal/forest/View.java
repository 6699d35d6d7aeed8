package org.tclp.engine.internal.forest;

import java.util.List;
import java.util.Objects;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.spi.AnswerView;

/** An answer as a policy sees it. */
abstract class View implements AnswerView {
  final Generator generator;

  View(Generator generator) {
    this.generator = generator;
  }

  abstract Tuple tuple();

  /** The engine's own side of a view that a policy has handed back for this one's table. */
  final <V extends View> V own(Class<V> type, AnswerView view) {
    if (!type.isInstance(view) || type.cast(view).generator != generator) {
      throw new ConfigurationException(
          "a policy for "
              + generator.predicate()
              + " gave back an answer that this table did not give it for that use");
    }
    return type.cast(view);
  }

  @Override
  public final Table table() {
    return generator;
  }

  @Override
  public final List<Term> values() {
    return List.of(tuple().terms());
  }

  @Override
  public final int slots() {
    return tuple().visible();
  }

  @Override
  public final Bounds bounds(Slot slot) {
    return generator
        .tabled
        .setup
        .domains()
        .bounds(tuple(), Objects.checkIndex(slot.index(), slots()));
  }

  @Override
  public final boolean covers(AnswerView other) {
    return generator.tabled.covers(tuple(), own(View.class, other).tuple());
  }

  @Override
  public final Literal literal() {
    return generator.literalOf(tuple());
  }
}
