package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Store;
import org.tclp.api.index.TermIndex;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.index.Cursor;
import org.tclp.engine.internal.machine.Tracing;
import org.tclp.engine.internal.machine.Tree;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.NumberKinds;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.store.Templates;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.table.AnswerTable;

/** A tabled call that is resolved against clauses, and its table. */
final class Generator implements Table, TermIndex.Entry, Tree.Owner {
  final TabledPredicate tabled;
  final Tuple call;
  final AnswerTable table;

  /** Whether a policy made it more general than any call has been. */
  boolean isGeneralised;

  /** Null while it has only true answers. */
  @Nullable Conditions conditions;

  /** Its place among the {@link PlainCalls} of its kind, if it has one. */
  int plainPlace;

  private final int id;
  private @Nullable Running running;
  private boolean complete;

  Generator(int id, TabledPredicate tabled, Tuple call) {
    this.id = id;
    this.tabled = tabled;
    this.call = tabled.pool.share(call);
    table = new AnswerTable(call.visible(), tabled.pool);
  }

  /** One more view of a table that is complete. */
  static Generator complete(int id, TabledPredicate tabled, Tuple call) {
    Generator generator = new Generator(id, tabled, call);
    generator.complete = true;
    return generator;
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

  /** Adds an answer to a consumer's store. False if they contradict, or the answer was removed. */
  boolean apply(int row, Term[] variables, Stores stores) {
    if (table.isRemoved(row)) {
      return false;
    }
    boolean fits =
        table.conjoin(row, variables, stores)
            && (conditions == null || conditions.delay(row, variables, stores));
    Tracing tracer = tabled.setup.tracer();
    if (tracer != null) {
      tracer.answerTried(this, row, Terms.substitute(call().term(), variables), fits);
    }
    return fits;
  }

  void start(Running state) {
    running = state;
    tabled.add(this);
    Listener listener = tabled.setup.listener();
    if (listener != null) {
      listener.generatorCreated(this);
    }
  }

  boolean isRunning() {
    return running != null;
  }

  /** The answers that have a solution in common with a caller's variables, by number. */
  List<Integer> matches(Term[] variables, Stores stores) {
    List<Integer> rows = new ArrayList<>(1);
    if (table.width() == 0) {
      for (int row = 0; row < table.size(); row++) {
        if (!table.isRemoved(row)) {
          rows.add(row);
        }
      }
      return rows;
    }
    Cursor candidates = table.index().select(variables);
    for (int row = candidates.take(); row != Cursor.END; row = candidates.take()) {
      int mark = stores.bindings().mark();
      if (!table.isRemoved(row)
          && table.conjoin(row, variables, stores)
          && stores.decide(variables, Store.Effort.FULL)) {
        rows.add(row);
      }
      stores.bindings().undo(mark);
    }
    return rows;
  }

  boolean hasAllAnswers() {
    return running == null || running.proved;
  }

  /** Whether it has all that a running generator is yet to find. */
  boolean supersedes(Generator other) {
    return isGeneralised
        && complete
        && tabled == other.tabled
        && tabled.rules().purity() == Purity.PURE
        && other.running().eagerCaller == null
        && tabled.covers(call, other.call)
        && NumberKinds.agree(call.terms(), other.call.terms(), true);
  }

  boolean needsOneProof() {
    return call.visible() == 0 && tabled.rules().ignoresFurtherProofs();
  }

  @Override
  public boolean takesAnyProof() {
    return tabled.rules().ignoresFurtherProofs() && tabled.rules().hasFinalAnswers();
  }

  Running running() {
    return Objects.requireNonNull(running);
  }

  /** Frees all that only a running generator needs, its consumers too. */
  void close(boolean hasAllAnswers) {
    running = null;
    complete = hasAllAnswers;
    tabled.closed(this);
    Listener listener = tabled.setup.listener();
    if (complete && listener != null) {
      listener.completed(this);
    }
  }

  @Override
  public void restsOn(Predicate predicate) {
    tabled.noteUse(predicate);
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
    return complete;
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
    return tabled.literal(argumentsIn(answer), answer);
  }

  /** An answer on the call's arguments, in place of its variables. */
  Tuple instance(int row) {
    Tuple answer = table.tuple(row);
    return answer.withTerms(argumentsIn(answer));
  }

  private Term[] argumentsIn(Tuple answer) {
    Term[] arguments = new Term[call.terms().length];
    Arrays.setAll(arguments, i -> Terms.substitute(call.terms()[i], answer.terms()));
    return arguments;
  }

  @Override
  public boolean isRemoved(int number) {
    return table.isRemoved(number);
  }

  @Override
  public boolean isUndefined(int number) {
    return conditions != null && conditions.of(number) != null;
  }

  @Override
  public boolean isRemoved() {
    return running == null && !complete;
  }

  @Override
  public Term[] terms() {
    return call.terms();
  }

  @Override
  public Bounds bounds(int slot) {
    return tabled.setup.domains().bounds(call, slot);
  }

  @Override
  public List<LinearForm> relations() {
    return tabled.setup.domains().relations(call);
  }

  @Override
  public Bounds bounds(LinearForm relation, Term[] arguments) {
    return tabled.setup.domains().bounds(call, relation, arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Generator that && id == that.id && tabled == that.tabled;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
