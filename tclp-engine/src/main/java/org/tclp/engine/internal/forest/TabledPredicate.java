package org.tclp.engine.internal.forest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.index.TermIndex;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.internal.Session;
import org.tclp.engine.internal.builtin.Purity;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.PurityAnalysis;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Entailment;
import org.tclp.engine.internal.store.Tuple;

/** The generators of one predicate, and the strategy that they follow. */
final class TabledPredicate {
  final Predicate predicate;
  final Entailment entailment;
  final Domains domains;
  final @Nullable Listener listener;

  /** The dynamic and tabled predicates that its generators have called. */
  final Set<Predicate> uses = new HashSet<>();

  final List<Generator> all = new ArrayList<>();
  int running;

  private final Session session;
  private TermIndex<Generator> generators;
  private Strategy strategy;
  private Purity purity = Purity.PURE;
  private int analysedVersion = -1;
  private @Nullable Predicate lastUsed;

  TabledPredicate(Predicate predicate, Session session, Entailment entailment, Domains domains) {
    this.predicate = predicate;
    this.session = session;
    this.entailment = entailment;
    this.domains = domains;
    listener = session.listener();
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
