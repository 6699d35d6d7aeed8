package org.tclp.cli.internal.repl;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;
import org.tclp.api.TclpException;
import org.tclp.api.domain.Domain;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Errors;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.explain.WhyCommand;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.engine.event.Statistics;
import org.tclp.explain.Prover;

/** The engine behind the prompt, and the files that it was made from. */
final class Workspace implements AutoCloseable {
  private final Console console;
  private final EngineSetup setup;
  private final Invocation invocation;
  private final Statistics statistics = new Statistics();
  private Map<String, String> chosen = Map.of();
  private final Set<Path> added = new LinkedHashSet<>();
  private Engine engine;

  /** An engine that is at work in place of the usual one. */
  private volatile @Nullable Engine other;

  private boolean interrupted;

  Workspace(Invocation invocation) {
    console = invocation.console();
    setup = new EngineSetup(invocation);
    this.invocation = invocation;
    engine = build(chosen);
  }

  private Engine build(Map<String, String> settings) {
    return setup.builder().set(settings).output(console.out()).listener(statistics).build();
  }

  /** The counts since the prompt was opened. */
  Map<String, Long> counts() {
    return statistics.counts();
  }

  /** The domains in force, and what else differs from the defaults. */
  Map<String, String> settings() {
    Map<String, String> settings = setup.settings();
    settings.putAll(chosen);
    settings.put(
        "domain", engine.domains().stream().map(Domain::name).collect(Collectors.joining(",")));
    return settings;
  }

  /** Starts afresh with one more setting, unless it is refused. */
  void set(String key, String value) {
    Map<String, String> wanted = new LinkedHashMap<>(chosen);
    wanted.put(key, value);
    restart(wanted);
  }

  /** Proofs need a program that is compiled for them, so they have an engine of their own. */
  void prove(String goal) {
    Prover prover = new Prover();
    try (Engine traced =
        setup
            .builder()
            .set(chosen)
            .output(Writer.nullWriter())
            .warnings(warning -> {})
            .listener(prover)
            .build()) {
      other = traced;
      loadAll(traced);
      Query query = traced.query(goal);
      Duration limit = invocation.arguments().seconds(ReplCommand.TIMEOUT);
      WhyCommand.print(limit == null ? query : query.timeLimit(limit), prover, traced, invocation);
    } finally {
      other = null;
    }
  }

  private void loadAll(Engine fresh) {
    setup.load(fresh);
    added.forEach(fresh::load);
  }

  Engine engine() {
    return engine;
  }

  void load(String name) {
    if (name.isEmpty()) {
      throw new ConfigurationException(":load takes the name of a file");
    }
    Path file = Arguments.path(name);
    if (Files.isRegularFile(file)) {
      added.add(file);
    }
    engine.load(file);
  }

  /** Starts afresh from the files. If one of them has an error, the old program stays. */
  void reload() {
    restart(chosen);
  }

  private void restart(Map<String, String> settings) {
    Engine fresh = build(settings);
    other = fresh;
    try {
      loadAll(fresh);
      fresh = exchange(fresh);
      chosen = settings;
    } catch (TclpException e) {
      Errors.report(e, console);
      console.note(
          "tclp: nothing has changed" + (settings == chosen ? "; type :reload to try again" : ""));
      return;
    } finally {
      other = null;
      fresh.close();
    }
    EngineSetup.warnOfCaveats(engine, console);
  }

  private synchronized Engine exchange(Engine fresh) {
    Engine old = engine;
    engine = fresh;
    return old;
  }

  /** Stops the running query or load. It is called on the signal's thread. */
  synchronized void interrupt() {
    interrupted = true;
    Objects.requireNonNullElse(other, engine).cancel();
  }

  /** Spends a Ctrl-C that came too late for its query, so that it does not stop the next. */
  synchronized void forgetInterrupt() {
    if (!interrupted) {
      return;
    }
    interrupted = false;
    try {
      engine.query("true").count();
    } catch (StoppedException spent) {
      // The engine has lowered its signal.
    }
  }

  @Override
  public void close() {
    engine.close();
  }
}
