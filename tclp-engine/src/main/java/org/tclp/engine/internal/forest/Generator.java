package org.tclp.engine.internal.forest;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.widening.Ancestry;

/** A tabled call that is resolved against clauses, and its table. */
public final class Generator implements Table, TermIndex.Entry {
  private enum State {
    RUNNING,
    COMPLETE,
    ABANDONED
  }

  final TabledPredicate tabled;
  final Tuple call;
  final AnswerTable table;

  /**
   * Running generators below this place on the completion stack are out of sight for calls in this
   * tree: a guarded call lies between, and it must complete without them.
   */
  final int floor;

  /** Whether its caller needs all its answers before it can go on. */
  final boolean guarded;

  /** While it runs: the generator in whose tree it was called. */
  @Nullable Generator parent;

  /** While it runs, if calls are widened: its own call and those that led to it. */
  @Nullable Ancestry ancestry;

  /** While it runs: the component that it began as. */
  @Nullable Component component;

  /** While it runs: its caller, if that is given each answer as it is found. */
  @Nullable Consumer eagerCaller;

  /** Whether its caller has had the answers already, as they were found. */
  boolean callerServed;

  private final int id;
  private State state = State.RUNNING;

  Generator(
      int id,
      TabledPredicate tabled,
      Tuple call,
      @Nullable Generator parent,
      int floor,
      boolean guarded) {
    this.id = id;
    this.tabled = tabled;
    this.call = tabled.pool.share(call);
    this.parent = parent;
    this.floor = floor;
    this.guarded = guarded;
    table = new AnswerTable(this, call.visible());
  }

  /** What the call's variables stand for in a consumer's arguments, or null if they do not fit. */
  Term @Nullable [] variablesIn(Term[] arguments, Bindings bindings) {
    Term[] variables = new Term[call.visible()];
    if (!Templates.unifyAll(call.terms(), arguments, variables, bindings)
        || !bindings.propagate()) {
      return null;
    }
    for (int i = 0; i < variables.length; i++) {
      variables[i] = variables[i].deref();
    }
    return variables;
  }

  boolean isRunning() {
    return state == State.RUNNING;
  }

  Component component() {
    return Objects.requireNonNull(component);
  }

  /** Frees all that only a running generator needs. */
  void close(boolean complete) {
    state = complete ? State.COMPLETE : State.ABANDONED;
    callerServed = eagerCaller != null;
    eagerCaller = null;
    parent = null;
    ancestry = null;
    component = null;
    table.freeze();
    tabled.running--;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public Indicator predicate() {
    return tabled.predicate.indicator();
  }

  @Override
  public Literal call() {
    return tabled.literal(call.terms(), call);
  }

  @Override
  public boolean isComplete() {
    return state == State.COMPLETE;
  }

  @Override
  public int answersSaved() {
    return table.size();
  }

  @Override
  public Literal answer(int number) {
    return literalOf(table.tuple(Objects.checkIndex(number, table.size())));
  }

  Literal literalOf(Tuple answer) {
    Term[] arguments = new Term[call.terms().length];
    Arrays.setAll(arguments, i -> Terms.substitute(call.terms()[i], answer.terms()));
    return tabled.literal(arguments, answer);
  }

  @Override
  public boolean isRemoved(int number) {
    return table.isRemoved(number);
  }

  @Override
  public boolean isRemoved() {
    return state == State.ABANDONED;
  }

  @Override
  public Term[] terms() {
    return call.terms();
  }

  @Override
  public Bounds bounds(int slot) {
    return tabled.domains.bounds(call, slot);
  }
}
