package org.tclp.engine.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;
import org.tclp.engine.event.StepListener;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.builtin.ConstraintSyntax;
import org.tclp.engine.internal.machine.Builtin;
import org.tclp.engine.internal.machine.Compiler;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.machine.Tracing;
import org.tclp.engine.internal.program.CallGraph;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.store.Catalog;

/**
 * Keeps the present {@link Trace} on the trail, and tells the listener of each node. The machine
 * knows nothing of it: clauses are compiled with calls to the built-ins that are defined here.
 */
public final class Tracer implements Branch, Tracing {
  static final Atom ELLIPSIS = Atom.of("...");
  static final String BEFORE = PREFIX + "before";
  static final String AFTER = PREFIX + "after";
  private static final String ENTER = PREFIX + "enter";
  private static final String LEAVE = PREFIX + "leave";
  private static final Term INSIDE_BUILTIN = Terms.list(List.of(ELLIPSIS));

  /** A traced clause or query. */
  private record Source(Cause cause, List<String> names) {}

  private final class Ended implements Ending {
    final long node = node();
    final Table generator = generator().orElseThrow();
    final @Nullable Derivation derivation = node == 0 ? null : derivation();

    @Override
    public void revisit(Runnable action) {
      revisited = this;
      try {
        action.run();
      } finally {
        revisited = null;
      }
    }

    @Override
    public void supports(int answer) {
      revisit(() -> listener.answerRederived(generator, answer));
    }
  }

  private final Database database;
  private final Catalog catalog;
  private final Supplier<Machine> machine;
  private final StepListener listener;
  private final List<Source> sources = new ArrayList<>();
  private @Nullable Trace trace;
  private @Nullable Ended revisited;
  private long nodes;
  private boolean stopped;

  /** Defines the tracing goals, and gives the listener its view. */
  public static Tracer start(
      Database database, Catalog catalog, Supplier<Machine> machine, StepListener listener) {
    Tracer tracer = new Tracer(database, catalog, machine, listener);
    listener.follow(tracer);
    return tracer;
  }

  private Tracer(
      Database database, Catalog catalog, Supplier<Machine> machine, StepListener listener) {
    this.database = database;
    this.catalog = catalog;
    this.machine = machine;
    this.listener = listener;
    define(ENTER, 4, this::enter);
    define(LEAVE, 0, arguments -> change(Trace::closing));
    define(BEFORE, 2, this::before);
    define(AFTER, 0, arguments -> after());
  }

  private void define(String name, int arity, Consumer<Term[]> action) {

    database.implement(
        database.predicate(Indicator.of(name, arity), true),
        (Builtin)
            (context, arguments) -> {
              if (!stopped) {
                action.accept(arguments);
              }
              return true;
            },
        Purity.PURE);
  }

  /**
   * Compiles a clause again, from its live terms, with tracing goals. It reads as it did before.
   */
  public Clause clause(
      Clause plain, Term head, Term body, Map<String, Var> names, Function<Term, Place> places) {
    Cause cause = new Cause.Clause(plain.place(), plain.isFact());
    Term code = new Struct(Atom.COMMA, traced(cause, head, body, names), Atom.of(LEAVE));
    return compile(
        plain, head instanceof Struct struct ? struct.args() : new Term[0], code, places);
  }

  /** As {@link #clause}, for a query that answers for those variables. */
  public Clause query(
      Clause plain, Term goal, Map<String, Var> shown, Function<Term, Place> places) {
    Term code = traced(new Cause.Root(), Atom.TRUE, goal, shown);
    return compile(plain, shown.values().toArray(new Term[0]), code, places);
  }

  private Clause compile(Clause plain, Term[] head, Term code, Function<Term, Place> places) {
    return Compiler.compile(head, code, database, false, plain.place(), places).readingAs(plain);
  }

  private Term traced(Cause cause, Term head, Term body, Map<String, Var> names) {
    sources.add(new Source(cause, List.copyOf(names.keySet())));
    Term enter =
        Struct.of(
            ENTER,
            Rational.of(sources.size() - 1),
            head,
            Terms.list(List.copyOf(names.values())),
            Instrumentation.goals(body.deref(), Atom.NIL));
    return new Struct(Atom.COMMA, enter, Instrumentation.of(body.deref()));
  }

  private void enter(Term[] arguments) {
    Source source = sources.get((int) ((Rational) arguments[0]).longValue());
    if (source.cause instanceof Cause.Root) {
      step(
          Trace.root(arguments[1], arguments[2], source.names).opening(arguments[3], 0),
          source.cause);
    } else if (trace != null) {
      Trace inside = trace.solving(arguments[1], source.cause, arguments[2], source.names);
      step(inside.opening(arguments[3], 1), source.cause);
    }
  }

  private void before(Term[] arguments) {
    Cause cause = causeOf(Indicator.of(arguments[0]));
    change(
        old ->
            cause == null
                ? old.before(arguments[1])
                : old.before(arguments[1]).solving(arguments[0], cause).opening(INSIDE_BUILTIN, 1));
  }

  private void after() {
    if (trace != null && trace.innermost() == INSIDE_BUILTIN) {
      step(trace.closing(), trace.openCause());
    }
  }

  /** Null where a clause, an answer or the negation of a table makes the step. */
  private @Nullable Cause causeOf(Indicator goal) {
    Predicate predicate = database.resolve(database.predicate(goal, false));
    if (predicate != null && !predicate.isSystem()) {
      return predicate.builtin() == null ? null : new Cause.Builtin();
    }

    if (CallGraph.NEGATIONS.contains(goal) || (predicate != null && predicate.tabling() != null)) {
      return null;
    }
    return ConstraintSyntax.isConstraint(goal, catalog)
        ? new Cause.Constraint()
        : new Cause.Builtin();
  }

  @Override
  public void startTree(Term call, List<Term> variables) {
    if (!stopped) {
      List<String> names = new ArrayList<>();
      variables.forEach(variable -> names.add("V" + names.size()));
      Trace root = Trace.root(call, Terms.list(variables), names);
      step(root.opening(Terms.list(List.of(call)), 0), new Cause.Root());
      change(entered -> entered.before(Atom.NIL));
    }
  }

  @Override
  public void answerTried(Table generator, int answer, Term call, boolean fits) {
    if (trace == null || stopped) {
      return;
    }
    if (fits) {
      Cause cause = new Cause.Answer(generator, answer);
      step(trace.solving(call, cause), cause);
    } else {
      listener.answerRefused(generator, answer);
    }
  }

  @Override
  public void callNegated(Table generator) {
    listener.callNegated(generator);
  }

  @Override
  public void negationPassed(Term goal, Cause.Negation cause) {
    if (trace != null && !stopped) {
      step(trace.solving(goal, cause), cause);
    }
  }

  @Override
  public Ending ending() {
    return new Ended();
  }

  @Override
  public Suspended suspend() {
    Trace kept = stopped ? null : trace;
    return new Suspended() {
      @Override
      public Term terms() {
        return kept == null ? Atom.NIL : kept.terms();
      }

      @Override
      public void resume(Term copy) {
        set(kept == null ? null : kept.on(copy));
      }
    };
  }

  private void step(Trace reached, Cause cause) {
    set(reached.at(++nodes));
    listener.stepTaken(reached.node(), cause);
  }

  private void change(UnaryOperator<Trace> change) {
    if (trace != null) {
      set(change.apply(trace));
    }
  }

  private void set(@Nullable Trace next) {
    Trace old = trace;
    machine.get().bindings().onUndo(() -> trace = old);
    trace = next;
  }

  @Override
  public long node() {
    if (revisited != null) {
      return stopped ? 0 : revisited.node;
    }
    return trace == null || stopped ? 0 : trace.node();
  }

  @Override
  public Optional<Table> generator() {
    return Optional.ofNullable(
        revisited != null ? revisited.generator : (Table) machine.get().tree().owner());
  }

  @Override
  public State state() {
    return describe().state(machine.get().tree().stores());
  }

  @Override
  public Derivation derivation() {
    return revisited != null && revisited.derivation != null
        ? revisited.derivation
        : describe().derivation(generator().isEmpty());
  }

  private Description describe() {
    if (trace == null || stopped || revisited != null) {
      throw new IllegalStateException("the branch is not traced");
    }
    return new Description(trace);
  }

  @Override
  public void stopTracing() {
    stopped = true;
  }
}
