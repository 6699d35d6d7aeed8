package org.tclp.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Fact;
import org.tclp.api.domain.Wiring;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.event.Listener;
import org.tclp.engine.internal.bottomup.Fixpoint;
import org.tclp.engine.internal.bottomup.Policy;
import org.tclp.engine.internal.builtin.Builtins;
import org.tclp.engine.internal.builtin.ConstraintSyntax;
import org.tclp.engine.internal.builtin.Purity;
import org.tclp.engine.internal.forest.Strategy;
import org.tclp.engine.internal.load.Library;
import org.tclp.engine.internal.load.Loader;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.store.Catalog;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.TermWriter;
import org.tclp.engine.internal.trace.Tracer;

/** The state of one engine. The domains are wired when they are first needed. */
public final class Session implements AutoCloseable {
  private static final int RESERVE_BYTES = 1 << 18;
  private static final byte[] NO_BYTES = {};

  private final Configuration configuration;
  private final Catalog catalog;
  private final Host host;
  private final Cancellation cancellation = new Cancellation();
  private final Operators operators = new Operators();
  private final Database database = new Database(this::provide, this::changed);
  private final Builtins builtins =
      new Builtins(
          (name, arity, purity, builtin) ->
              database.implement(
                  database.predicate(Indicator.of(name, arity), true), builtin, purity));
  private final Loader loader = new Loader(this);
  private final @Nullable Tracer tracer;
  private List<Domain> chosen;
  private @Nullable Machine machine;
  private boolean factsLoaded;

  /** Memory to give back when there is no other, so that a query can still end in good order. */
  private byte[] reserve = NO_BYTES;

  public Session(Configuration configuration, Catalog catalog, Host host) {
    this.configuration = configuration;
    this.catalog = catalog;
    this.host = host;
    boolean programChooses = configuration.domains().isEmpty();
    chosen = catalog.choose(programChooses ? catalog.defaults() : configuration.domains());
    declareOperators(chosen);
    if (!programChooses) {
      check(chosen);
    }
    if (host.steps() != null && configuration.evaluation() != Configuration.Evaluation.TOP_DOWN) {
      throw new ConfigurationException(
          "forests and proofs follow the top-down search; leave out evaluation=bottom-up");
    }
    tracer = host.steps() == null ? null : Tracer.start(this, host.steps());
  }

  public Configuration configuration() {
    return configuration;
  }

  public Catalog catalog() {
    return catalog;
  }

  public Host host() {
    return host;
  }

  public @Nullable Listener listener() {
    return host.listener();
  }

  /** Null unless a listener asks for steps. */
  public @Nullable Tracer tracer() {
    return tracer;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public Operators operators() {
    return operators;
  }

  public Database database() {
    return database;
  }

  public Loader loader() {
    return loader;
  }

  /** Whether calls to the predicate go through a table. */
  public boolean isTabled(Predicate predicate) {
    Tabling tabling = predicate.tabling();
    return tabling != null
        && configuration.strategy().forPredicate(tabling, Purity.PURE).calls()
            != Strategy.Calls.OFF;
  }

  /** A term as an answer shows one of its goals. */
  public String write(Term term, Function<Term, String> names) {
    return new TermWriter(operators).quoted(term, 999, names);
  }

  /** The domains in force, the domain of terms first. */
  public List<Domain> domains() {
    return chosen;
  }

  /** Takes a program's choice of domains, unless the configuration has made one. */
  public void chooseDomains(List<String> names) {
    List<Domain> wanted = catalog.choose(names);
    declareOperators(wanted);
    if (!configuration.domains().isEmpty() || wanted.equals(chosen)) {
      return;
    }
    if (machine != null && !machine.isIdle()) {
      throw ProgramException.error(
          Struct.of(
              "permission_error",
              Atom.of("change"),
              Atom.of("domain"),
              Atom.of(String.join(",", names))),
          "the domain cannot change while a goal runs; put the directive in a file that is loaded first");
    }
    check(wanted);
    close();
    chosen = wanted;
  }

  private void declareOperators(List<Domain> domains) {
    for (Domain domain : domains) {
      for (Operator operator : domain.operators()) {
        operators.define(operator);
      }
    }
  }

  private void check(List<Domain> domains) {
    Wiring.check(domains, catalog.extensions(), configuration.settings());
    configuration.checkAbilities(domains);
  }

  /** The machine, on the domains in force. */
  public Machine machine() {
    if (machine == null) {
      check(chosen);
      machine =
          new Machine(this, new Domains(catalog, chosen, configuration.settings(), cancellation));
      factsLoaded = false;
    }
    if (!factsLoaded) {
      loadFacts(machine.domains());
      factsLoaded = true;
    }
    return machine;
  }

  /** Starts on a query, which is a clause whose head has the variables to answer for. */
  public Solutions solve(Clause query, boolean asFound) {
    if (reserve.length == 0) {
      reserve = new byte[RESERVE_BYTES];
    }
    for (Predicate tabled : database.tabledPredicates()) {
      Configuration.checkAbilities(tabled, chosen);
    }
    if (configuration.evaluation() == Configuration.Evaluation.BOTTOM_UP) {
      Strategy strategy = configuration.strategy();
      Policy policy =
          new Policy(
              strategy.answers().discards(),
              strategy.answers().removes(),
              strategy.answerProjection()::project);
      return new Fixpoint(query, this, machine().domains(), policy, asFound);
    }
    return new TopDown(machine(), query, asFound);
  }

  public void releaseReserve() {
    reserve = NO_BYTES;
  }

  /**
   * Lets the domains catch up with facts that the running goal has changed, before it posts. They
   * cannot while constraints that rest on the old facts may be alive.
   */
  public void requireCurrentFacts(Stores stores) {
    if (factsLoaded) {
      return;
    }
    for (int domain = 0; domain < chosen.size(); domain++) {
      boolean inUse =
          stores.isInUse(domain) || (machine != null && machine.tree().generator() != null);
      if (inUse && !chosen.get(domain).facts().isEmpty()) {
        throw ProgramException.error(
            Struct.of(
                "permission_error",
                Atom.of("modify"),
                Atom.of("domain"),
                Atom.of(chosen.get(domain).name())),
            "the facts of the domain "
                + chosen.get(domain).name()
                + " changed while its constraints were in use; change them in an earlier query or directive");
      }
    }
    machine();
  }

  private void loadFacts(Domains wired) {
    for (int domain = 0; domain < wired.count(); domain++) {
      List<Fact> facts = new ArrayList<>();
      for (Indicator indicator : chosen.get(domain).facts()) {
        for (Clause clause : database.predicate(indicator, false).clauses()) {
          if (!clause.isFact()) {
            throw ProgramException.error(
                    Struct.of("domain_error", Atom.of("fact"), indicator.toTerm()),
                    "the domain "
                        + chosen.get(domain).name()
                        + " reads "
                        + indicator
                        + " as facts, and this is a rule; give the rule another name")
                .at(clause.place());
          }
          facts.add(new Fact(new Struct(indicator.name(), clause.head()), clause.place()));
        }
      }
      wired.solver(domain).load(facts);
    }
  }

  /** Defines a system predicate on its first use. */
  private void provide(Indicator wanted) {
    Predicate predicate = database.predicate(wanted, true);
    if (predicate.isDefined()) {
      return;
    }
    if (catalog.isConstraint(wanted) || Relation.indicators().contains(wanted)) {
      database.implement(predicate, ConstraintSyntax.posting(wanted.name()), Purity.PURE);
    } else if (!Library.load(wanted, database)) {
      builtins.defineUntil(predicate::isDefined);
    }
  }

  private void changed(Predicate predicate) {
    if (machine == null) {
      return;
    }
    boolean readByDomain = false;
    for (Domain domain : chosen) {
      readByDomain |= domain.facts().contains(predicate.indicator());
    }
    factsLoaded &= !readByDomain;
    // Only the uses of dynamic predicates are recorded, so any other change may touch any table.
    if (predicate.isDynamic() && !readByDomain) {
      machine.forest().invalidate(predicate);
    } else {
      machine.forest().abolish();
    }
  }

  /** Frees the domains and the tables. They are made anew if they are needed again. */
  @Override
  public void close() {
    if (machine != null) {
      machine.domains().close();
      machine = null;
    }
  }
}
