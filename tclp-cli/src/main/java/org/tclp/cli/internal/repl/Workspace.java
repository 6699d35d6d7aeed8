package org.tclp.cli.internal.repl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;
import org.tclp.api.TclpException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Errors;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.engine.Engine;

/** The engine behind the prompt, and the files that it was made from. */
final class Workspace implements AutoCloseable {
  private final Console console;
  private final EngineSetup setup;
  private final Engine.Builder builder;
  private final Set<Path> added = new LinkedHashSet<>();
  private Engine engine;
  private volatile @Nullable Engine loading;
  private boolean interrupted;

  Workspace(Invocation invocation) {
    console = invocation.console();
    setup = new EngineSetup(invocation);
    builder = setup.builder().output(console.out());
    engine = builder.build();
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
    Engine fresh = builder.build();
    loading = fresh;
    try {
      setup.load(fresh);
      added.forEach(fresh::load);
      fresh = exchange(fresh);
    } catch (TclpException e) {
      Errors.report(e, console);
      console.note("tclp: nothing has changed; type :reload to try again");
      return;
    } finally {
      loading = null;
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
    Objects.requireNonNullElse(loading, engine).cancel();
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
