package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.internal.Configuration;
import org.tclp.engine.internal.Session;
import org.tclp.engine.internal.builtin.Purity;
import org.tclp.engine.internal.program.CallGraph;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.PurityAnalysis;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.store.ConstraintPool;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Entailment;
import org.tclp.engine.internal.store.Skeleton;
import org.tclp.engine.internal.store.StoredLiteral;
import org.tclp.engine.internal.store.Tuple;
import org.tclp.engine.internal.trace.Tracer;
import org.tclp.engine.internal.widening.CallWidening;

/** The generators of one predicate, and the strategy that they follow. */
final class TabledPredicate {
  final Predicate predicate;
  final Entailment entailment;
  final Domains domains;
  final @Nullable Listener listener;
  final @Nullable Tracer tracer;

  /** The dynamic and tabled predicates that its generators have called. */
  final Set<Predicate> uses = new HashSet<>();

  final List<Generator> all = new ArrayList<>();
  int running;

  /** The constraints of its calls and answers. */
  ConstraintPool pool = new ConstraintPool();

  private final Session session;
  private TermIndex<Generator> generators;
  private Strategy strategy;
  private Purity purity = Purity.PURE;
  private @Nullable Aggregate aggregate;
  private boolean loopsWithAggregate;
  private @Nullable CallWidening callWidening;
  private int analysedVersion = -1;
  private @Nullable Predicate lastUsed;

  TabledPredicate(Predicate predicate, Session session, Entailment entailment, Domains domains) {
    this.predicate = predicate;
    this.session = session;
    this.entailment = entailment;
    this.domains = domains;
    listener = session.listener();
    tracer = session.tracer();
    strategy = session.configuration().strategy();
    generators = domains.subsumption().newIndex();
  }

  /** Chooses the strategy anew if the program's rules have changed. */
  void review() {
    Database database = session.database();
    if (analysedVersion == database.rulesVersion()) {
      return;
    }
    analysedVersion = database.rulesVersion();
    PurityAnalysis.Verdict verdict = PurityAnalysis.of(predicate, database);
    Strategy general = session.configuration().strategy();
    Tabling tabling = Objects.requireNonNull(predicate.tabling());
    purity = verdict.purity();
    strategy = general.forPredicate(tabling, purity);
    aggregate = tabling.aggregates() ? new Aggregate(predicate, tabling.modes(), session) : null;
    loopsWithAggregate = CallGraph.loopsWithAggregate(predicate, database);
    Configuration.checkAbilities(predicate, domains.chosen());
    if (listener != null
        && strategy.calls() != general.forPredicate(tabling, Purity.PURE).calls()) {
      listener.sharingRestricted(predicate.indicator(), verdict.cause());
    }
  }

  Strategy strategy() {
    return strategy;
  }

  Purity purity() {
    return purity;
  }

  boolean aggregates() {
    return aggregate != null;
  }

  /**
   * Whether an unfinished table may hold answers that rest on a value which is yet to be beaten.
   */
  boolean hasInterimAnswers() {
    return loopsWithAggregate;
  }

  /** What its tables are told of a call's arguments. */
  Skeleton callOf(Term[] arguments, Bindings bindings) {
    return Skeleton.of(aggregate == null ? arguments : aggregate.open(arguments, bindings));
  }

  Admission admission(Generator generator) {
    if (aggregate != null) {
      return new AggregatedAnswers(generator, generator.table, aggregate);
    }
    return strategy.answerProjection() == Strategy.AnswerProjection.WIDEN
        ? new WidenedAnswers(generator, generator.table)
        : new AnswerEntailment(generator, generator.table);
  }

  CallWidening callWidening() {
    if (callWidening == null) {
      callWidening = new CallWidening(strategy.widening(), domains, entailment, session.database());
    }
    return callWidening;
  }

  TermIndex<Generator> generators() {
    return generators;
  }

  void add(Generator generator) {
    running++;
    all.add(generator);
    generators.add(generator);
  }

  /** Forgets the generators. Calls that are reading their tables go on undisturbed. */
  void drop() {
    if (!all.isEmpty()) {
      all.clear();
      callWidening = null;
      pool = new ConstraintPool();
      generators = domains.subsumption().newIndex();
    }
  }

  void noteUse(Predicate used) {
    if (used != lastUsed) {
      lastUsed = used;
      uses.add(used);
    }
  }

  void countCheck() {
    if (listener != null) {
      listener.entailmentChecked(predicate.indicator());
    }
  }

  Literal literal(Term[] arguments, Tuple constraints) {
    return new StoredLiteral(
        predicate.indicator().apply(arguments), constraints, domains, session.operators());
  }
}
