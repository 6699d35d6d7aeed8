package org.tclp.engine.internal.session;

import com.google.inject.Guice;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.bottomup.Fixpoint;
import org.tclp.engine.internal.bottomup.Scene;
import org.tclp.engine.internal.builtin.Surroundings;
import org.tclp.engine.internal.forest.Upkeep;
import org.tclp.engine.internal.load.Library;
import org.tclp.engine.internal.load.Loader;
import org.tclp.engine.internal.load.Runner;
import org.tclp.engine.internal.machine.Compiler;
import org.tclp.engine.internal.machine.Machine;
import org.tclp.engine.internal.policy.Kind;
import org.tclp.engine.internal.policy.Policies;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.store.Catalog;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.store.Doubts;
import org.tclp.engine.internal.store.Solutions;
import org.tclp.engine.internal.store.Stores;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.TermWriter;
import org.tclp.engine.internal.trace.Tracer;

/** The state of one engine. The domains are wired when they are first needed. */
public final class Session implements Runner, AutoCloseable {
  private static final int RESERVE_BYTES = 1 << 18;
  private static final byte[] NO_BYTES = {};

  private final Configuration configuration;
  private final Catalog catalog;
  private final Host host;
  private final Cancellation cancellation = new Cancellation();
  private final Database database = new Database(this::provide, Library::exports, this::changed);
  private final Loader loader;
  private final SystemLibrary system;
  private final @Nullable Tracer tracer;
  private final DomainChoice choice;
  private final Doubts doubts;
  private List<Domain> chosen;
  private @Nullable Parts parts;
  private @Nullable FactsOfDomains facts;

  /** Memory to give back when there is no other, so that a query can still end in good order. */
  private byte[] reserve = NO_BYTES;

  public Session(Configuration configuration, Catalog catalog, Host host) {
    this.configuration = configuration;
    this.catalog = catalog;
    this.host = host;
    choice = new DomainChoice(catalog, configuration.domains());
    doubts = new Doubts(message -> host.warnings().warn(Place.UNKNOWN, message));
    chosen = choice.domains();
    declareOperators(chosen);
    operators().adviseWith(catalog::adviceOnLibraries);
    if (!configuration.domains().isEmpty()) {
      check(chosen);
    }
    if (host.steps() != null && configuration.evaluation() != Configuration.Evaluation.TOP_DOWN) {
      throw new ConfigurationException(
          "forests and proofs follow the top-down search; leave out evaluation=bottom-up");
    }
    tracer =
        host.steps() == null ? null : Tracer.start(database, catalog, this::machine, host.steps());
    loader =
        new Loader(
            database,
            this::compile,
            this,
            catalog,
            configuration.policies(),
            host.libraries(),
            cancellation,
            host.warnings());
    system =
        new SystemLibrary(
            database,
            catalog,
            new Surroundings(
                this::compile,
                this::requireCurrentFacts,
                this::upkeep,
                host.output(),
                host.warnings()),
            loader);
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

  /** Null unless a listener asks for steps. */
  public @Nullable Tracer tracer() {
    return tracer;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public Doubts doubts() {
    return doubts;
  }

  public Operators operators() {
    return database.operators();
  }

  public Database database() {
    return database;
  }

  public Loader loader() {
    return loader;
  }

  /** Whether calls to the predicate go through a table. */
  public boolean isTabled(Predicate predicate) {
    return predicate.tabling() != null
        && !configuration.strategyOf(predicate).policy(Kind.CALLS).equals(Policies.OFF);
  }

  /** A term as an answer shows one of its goals. */
  public String write(Term term, Function<Term, String> names) {
    return new TermWriter(operators()).quoted(term, 999, names);
  }

  /** The domains in force, the domain of terms first. */
  public List<Domain> domains() {
    return chosen;
  }

  private Clause compile(
      Rule rule, Map<String, Var> names, Place place, Function<Term, Place> places) {
    Clause plain = Compiler.compile(rule, database, false, place, places);
    return tracer == null ? plain : tracer.clause(plain, rule.head(), rule.body(), names, places);
  }

  @Override
  public boolean solveOnce(Term goal) {
    return machine().solveOnce(goal);
  }

  @Override
  public void abolishTables() {
    parts().invalidation().abolish();
    doubts.forgetTables();
  }

  @Override
  public void chooseDomains(List<String> names) {
    declareOperators(catalog.choose(names));
    choice.declare(names);
    followChoice();
  }

  @Override
  public void importDomain(Domain domain) {
    declareOperators(List.of(domain));
    choice.imports(domain);
    followChoice();
  }

  @Override
  public void importBraces() {
    choice.importsBraces();
    followChoice();
  }

  private void followChoice() {
    List<Domain> wanted = choice.domains();
    if (wanted.equals(chosen)) {
      return;
    }
    if (parts != null && !parts.machine().isIdle()) {
      throw ProgramException.error(
          Struct.of(
              "permission_error",
              Atom.of("change"),
              Atom.of("domain"),
              Atom.of(wanted.stream().skip(1).map(Domain::name).collect(Collectors.joining(",")))),
          "the domain cannot change while a goal runs; put the directive in a file that is loaded first");
    }
    check(wanted);
    close();
    chosen = wanted;
  }

  private void declareOperators(List<Domain> domains) {
    for (Domain domain : domains) {
      for (Operator operator : domain.operators()) {
        operators().define(operator);
      }
    }
  }

  private void check(List<Domain> domains) {
    Wiring.check(domains, catalog.extensions(), settingsOf(domains));
    configuration.checkAbilities(domains);
  }

  private Settings settingsOf(List<Domain> domains) {
    return catalog.inUse(configuration.settings(), domains);
  }

  /** The machine, on the domains in force. */
  public Machine machine() {
    return parts().machine();
  }

  /** The machine and the tables, on the domains in force. */
  public Parts parts() {
    if (parts == null) {
      check(chosen);
      Domains domains = new Domains(catalog, chosen, settingsOf(chosen), cancellation, doubts);
      parts =
          Guice.createInjector(
                  new EngineModule(
                      configuration, database, domains, cancellation, host.listener(), tracer))
              .getInstance(Parts.class);
      facts = new FactsOfDomains(database, parts.machine());
    }
    Objects.requireNonNull(facts).catchUp();
    return parts;
  }

  /** Starts on a query, which is a clause whose head has the variables to answer for. */
  public Solutions solve(Clause query, boolean asFound) {
    if (reserve.length == 0) {
      reserve = new byte[RESERVE_BYTES];
    }
    Domains domains = machine().domains();
    doubts.beginQuery();
    for (Predicate tabled : database.tabledPredicates()) {
      configuration
          .strategyOf(tabled)
          .checkAbilities(
              "table " + tabled.indicator() + " as ", chosen, configuration.policies()::named);
    }
    if (configuration.evaluation() == Configuration.Evaluation.BOTTOM_UP) {
      return new Fixpoint(
          query,
          new Scene(database, domains, configuration.bottomUp(), cancellation, host.listener()),
          asFound);
    }
    return new TopDown(parts(), query, asFound);
  }

  public void releaseReserve() {
    reserve = NO_BYTES;
  }

  private Upkeep upkeep() {
    return new Upkeep(parts().tables(), parts().invalidation());
  }

  private void requireCurrentFacts(Stores stores) {
    Objects.requireNonNull(facts).requireCurrent(stores);
  }

  private void provide(Predicate wanted) {
    system.provide(wanted, chosen);
  }

  private void changed(Predicate predicate) {
    if (parts == null) {
      return;
    }
    // Only the uses of dynamic predicates are recorded, so any other change may touch any table.
    if (!Objects.requireNonNull(facts).changed(predicate) && predicate.isDynamic()) {
      parts.invalidation().invalidate(predicate);
    } else {
      parts.invalidation().abolish();
    }
  }

  /** Frees the domains and the tables. They are made anew if they are needed again. */
  @Override
  public void close() {
    if (parts != null) {
      parts.machine().domains().close();
      parts = null;
      facts = null;
      doubts.forgetTables();
    }
  }
}
