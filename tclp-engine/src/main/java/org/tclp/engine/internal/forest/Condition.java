package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.machine.Tracing;
import org.tclp.engine.internal.store.Delay;
import org.tclp.engine.internal.store.Delays;
import org.tclp.engine.internal.store.Tuple;

/** An answer that was derived only with delayed literals. */
final class Condition extends Open implements TermIndex.Entry {
  final Generator generator;
  final int row;
  final Tuple tuple;

  /** The delay list of each derivation. */
  final List<Delays> derivations = new ArrayList<>(1);

  /** The number of a derivation that stands, and does not rest on the answer itself. */
  int support;

  /** The branch of each derivation, if they are traced. */
  private @Nullable List<Tracing.Ending> endings;

  /** Whether a true answer covers a part of it that could not be cut out. */
  boolean overlapsTruth;

  Condition(Generator generator, int row, Tuple tuple) {
    this.generator = generator;
    this.row = row;
    this.tuple = tuple;
  }

  /** Notes that the present branch derives it. */
  void derive(Delays delays) {
    derivations.add(delays);
    Tracing tracer = generator.tabled.setup.tracer();
    if (tracer != null) {
      endings = endings == null ? new ArrayList<>(1) : endings;
      endings.add(tracer.ending());
    }
  }

  /** Saves answers that a listener is to see as derived by this one's support. */
  void restate(Runnable saving) {
    if (endings == null) {
      saving.run();
    } else {
      endings.get(support).revisit(saving);
    }
  }

  void announceSupport() {
    if (endings != null && support > 0) {
      endings.get(support).supports(row);
    }
  }

  @Override
  public Tuple goal() {
    return tuple.withTerms(new Term[] {generator.literalOf(tuple).term()});
  }

  @Override
  public List<Condition> answers() {
    return List.of(this);
  }

  @Override
  public List<List<Delay>> conditions() {
    List<List<Delay>> bodies = new ArrayList<>();
    for (Delays derivation : derivations) {
      List<Delay> body = Delays.since(0, derivation);
      body.removeIf(literal -> ((Open) literal).truth == Truth.TRUE);
      if (body.stream().noneMatch(literal -> ((Open) literal).truth == Truth.FALSE)) {
        bodies.add(body);
      }
    }
    return bodies;
  }

  @Override
  public Term[] terms() {
    return tuple.terms();
  }

  @Override
  public Bounds bounds(int slot) {
    return generator.tabled.setup.domains().bounds(tuple, slot);
  }

  @Override
  public boolean isRemoved() {
    return generator.isRemoved(row);
  }
}
