package org.tclp.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.StoppedException;
import org.tclp.api.TclpException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.StepListener;
import org.tclp.engine.event.Table;
import org.tclp.engine.internal.load.Inspection;
import org.tclp.engine.internal.load.Library;
import org.tclp.engine.internal.load.Linked;
import org.tclp.engine.internal.policy.Policies;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Linker;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.session.Broadcast;
import org.tclp.engine.internal.session.Configuration;
import org.tclp.engine.internal.session.Host;
import org.tclp.engine.internal.session.Session;
import org.tclp.engine.internal.store.Catalog;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.spi.Policy;

/**
 * A program, its tables, and the domains that it runs on.
 *
 * <pre>{@code
 * try (Engine engine = Engine.builder().domains("rational").build()) {
 *   engine.load(Path.of("distance.pl"));
 *   for (Answer answer : engine.query("D #< 150, dist(a, Y, D)")) {
 *     System.out.println(answer);
 *   }
 * }
 * }</pre>
 *
 * <p>Engines are independent of each other. Each is for one thread at a time, except that any
 * thread may {@link #cancel()}. Errors are {@link TclpException}s.
 */
public final class Engine implements AutoCloseable {
  private final Session session;
  private @Nullable Query running;
  private boolean stepping;

  private Engine(Session session) {
    this.session = session;
  }

  /** A builder with the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Loads a program from a file, and runs its directives. */
  public void load(Path file) {
    change(() -> session.loader().load(file));
  }

  /** Loads a program from text. The name stands in places and messages as a file's name would. */
  public void load(String name, String text) {
    change(() -> session.loader().load(name, text));
  }

  /** Adds a fact or a rule at the end of its predicate. Its variables may be slots. */
  public void addClause(Term clause) {
    change(() -> session.loader().addClause(live(clause), Place.UNKNOWN, goal -> Place.UNKNOWN));
  }

  /**
   * Defines a predicate in Java. It counts as impure: a tabled predicate that reaches it shares
   * tables between equivalent calls only, unless it is declared {@code as subsumptive}.
   */
  public void define(String name, int arity, JavaPredicate predicate) {
    Database database = session.database();
    change(
        () ->
            database.implement(
                database.predicate(Indicator.of(name, arity), false),
                new JavaCall(predicate),
                Purity.EFFECTFUL));
  }

  /** Reads a goal. Nothing runs until an answer is asked for. */
  public Query query(String goal) {
    return query(session.database().read("query", goal));
  }

  /** A query whose answers are about the variables with those names. */
  public Query query(Term goal, Map<String, Var> variables) {
    return new Query(this, session, live(goal), variables, part -> Place.UNKNOWN);
  }

  private Query query(ReadTerm read) {
    Term goal =
        read.term() instanceof Struct query && query.is("?-", 1) ? query.arg(0) : read.term();
    Linker linker = new Linker(session.database());
    return new Query(
        this,
        session,
        linker.goal(goal, session.database().modules().user),
        read.variables(),
        part -> read.placeOf(linker.origin(part)));
  }

  /** The {@code ?-} queries of the programs that were loaded, in order. */
  public List<Query> queries() {
    List<Query> queries = new ArrayList<>();
    for (Linked query : session.loader().queries()) {
      queries.add(
          new Query(this, session, query.rule().body(), query.read().variables(), query::placeOf));
    }
    return queries;
  }

  /** The predicates that a goal can call: the program's, the built-ins and the library's. */
  public Set<Indicator> predicates() {
    Database database = session.database();
    // The built-ins are defined when one is first looked up.
    database.resolve(database.predicate(Indicator.of("nl", 0), true));
    Set<Indicator> all = new HashSet<>(Library.exports());
    database.systemPredicates().forEach(predicate -> all.add(predicate.indicator()));
    all.removeIf(indicator -> indicator.name().name().startsWith("$"));
    database.userPredicates().forEach(predicate -> all.add(predicate.indicator()));
    all.addAll(database.aliases().keySet());
    return all;
  }

  /** The tables that there are now, oldest first. */
  public List<Table> tables() {
    return session.parts().tables().all();
  }

  /**
   * A term as text that reads back as an argument, with the program's operators.
   *
   * @param names gives the name of each variable and slot
   */
  public String write(Term term, Function<Term, String> names) {
    return session.write(term, names);
  }

  /** Drops all tables. */
  public void abolishTables() {
    change(session::abolishTables);
  }

  /** The domains in force, {@code herbrand} first. */
  public List<Domain> domains() {
    return session.domains();
  }

  /** All the domains that could be chosen, by name. */
  public List<Domain> availableDomains() {
    return session.catalog().domains();
  }

  /** The counters that the domains keep, by name. */
  public Map<String, Long> domainStatistics() {
    Domains domains = session.machine().domains();
    Map<String, Long> counters = new TreeMap<>();
    for (int domain = 0; domain < domains.count(); domain++) {
      counters.putAll(domains.solver(domain).statistics());
    }
    return counters;
  }

  /** Whether the chosen projections may give answers that the program does not have (Table 2). */
  public boolean mayBeUnsound() {
    return session.configuration().mayBeUnsound(session.database());
  }

  /** Whether the chosen projections (Table 2) or policies may miss answers. */
  public boolean mayBeIncomplete() {
    return session.configuration().mayBeIncomplete(session.database());
  }

  /** Stops the query or load that is running, or else the next one. Any thread may call it. */
  public void cancel() {
    cancel(StoppedException.Reason.CANCELLED);
  }

  /** As {@link #cancel()}, for an application that keeps its own watch on time or memory. */
  public void cancel(StoppedException.Reason reason) {
    session.cancellation().cancel(reason);
  }

  /** Closes the running query, and frees the tables and what the domains hold. */
  @Override
  public void close() {
    change(session::close);
  }

  private void change(Runnable action) {
    beginStep(null);
    try {
      action.run();
    } catch (StoppedException e) {
      session.cancellation().reset();
      throw e;
    } catch (OutOfMemoryError e) {
      session.releaseReserve();
      throw new StoppedException(StoppedException.Reason.MEMORY);
    } finally {
      endStep();
    }
  }

  /** Makes a query, or none, the running one. */
  void beginStep(@Nullable Query query) {
    if (stepping) {
      throw new IllegalStateException(
          "the engine was called from its own predicate or listener, or from two threads");
    }
    if (running != query && running != null) {
      running.close();
    }
    running = query;
    stepping = true;
  }

  void endStep() {
    stepping = false;
  }

  private static Term live(Term term) {
    Map<Term, Term> variables = new HashMap<>();
    return Terms.replace(
        term,
        leaf -> leaf instanceof Slot ? variables.computeIfAbsent(leaf, slot -> new Var()) : leaf);
  }

  /** Chooses an engine's domains, strategies and surroundings. */
  public static final class Builder {
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<Domain> ownDomains = new ArrayList<>();
    private final List<Extension> extensions = new ArrayList<>();
    private final List<Policy> policies = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();
    private ClassLoader classLoader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Engine.class.getClassLoader());
    private @Nullable StepListener steps;
    private Appendable output = System.out;
    private Consumer<Warning> warnings =
        warning -> System.err.println(warning.place() + ": warning: " + warning.message());

    private Builder() {}

    /** Chooses domains by name. This beats a program's {@code domain} directive. */
    public Builder domains(String... names) {
      return set("domain", String.join(",", names));
    }

    /** Adds a domain that no jar announces to those chosen so far. */
    public Builder domain(Domain domain) {
      ownDomains.add(domain);
      return set("domain", settings.getOrDefault("domain", "") + "," + domain.name());
    }

    /** Adds an extension that no jar announces. */
    public Builder extension(Extension extension) {
      extensions.add(extension);
      return this;
    }

    /** Adds a policy that no jar announces. A setting or a declaration then chooses it by name. */
    public Builder policy(Policy policy) {
      policies.add(policy);
      return this;
    }

    /** Sets a key of the config file, such as {@code answers} or {@code rational.entailment}. */
    public Builder set(String key, String value) {
      settings.put(key, value);
      return this;
    }

    /** Sets several keys. */
    public Builder set(Map<String, String> values) {
      settings.putAll(values);
      return this;
    }

    /**
     * Where to look for domains, extensions, policies and libraries. By default, the thread's
     * context class loader.
     */
    public Builder classLoader(ClassLoader loader) {
      classLoader = loader;
      return this;
    }

    /** Where a program's own output goes. By default, standard output. */
    public Builder output(Appendable sink) {
      output = sink;
      return this;
    }

    /** Where warnings go. By default, standard error. */
    public Builder warnings(Consumer<Warning> sink) {
      warnings = sink;
      return this;
    }

    /**
     * Adds a listener.
     *
     * @throws IllegalArgumentException if it is the second {@link StepListener}
     */
    public Builder listener(Listener listener) {
      if (listener instanceof StepListener stepListener) {
        if (steps != null) {
          throw new IllegalArgumentException("an engine can have only one step listener");
        }
        steps = stepListener;
      }
      listeners.add(listener);
      return this;
    }

    /**
     * A new engine with an empty program.
     *
     * @throws ConfigurationException for an unknown domain, key or value, or a strategy that a
     *     domain cannot serve. What depends on a program's choice of domain is checked before its
     *     first goal.
     */
    public Engine build() {
      return new Engine(newSession());
    }

    /**
     * Reads a program as an engine with these settings would, but runs none of it.
     *
     * @throws ProgramException if a file cannot be read
     */
    public Program read(List<Path> files) {
      return read(files, List.of());
    }

    /** As {@link #read(List)}, after some clauses such as {@link Engine#addClause} takes. */
    public Program read(List<Path> files, List<Term> clauses) {
      return read(
          inspection -> {
            inspection.add(clauses.stream().map(Engine::live).toList());
            files.forEach(inspection::read);
          });
    }

    /** As {@link #read(List)}, from text. */
    public Program read(String name, String text) {
      return read(inspection -> inspection.read(name, text));
    }

    private Program read(Consumer<Inspection> reading) {
      Session session = newSession();
      Inspection inspection = new Inspection(session.loader());
      reading.accept(inspection);
      return new Program(session, inspection);
    }

    private Session newSession() {
      Consumer<Warning> sink = warnings;
      Host host =
          new Host(
              output,
              (place, message) -> sink.accept(new Warning(place, message)),
              Broadcast.to(listeners),
              steps,
              classLoader);
      return new Session(
          Configuration.of(settings, new Policies(classLoader, policies)),
          Catalog.discover(classLoader, ownDomains, extensions),
          host);
    }
  }
}
