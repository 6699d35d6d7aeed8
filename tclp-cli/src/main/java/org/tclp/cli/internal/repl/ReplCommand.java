package org.tclp.cli.internal.repl;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.setup.EngineSetup;

/** Opens the prompt on the terminal, or on whatever else standard input is. */
public final class ReplCommand implements Command {
  static final Option TIMEOUT = Option.value("timeout", "SECONDS", "The limit for each query.");

  @Override
  public List<Option> options() {
    return Option.join(List.of(TIMEOUT), EngineSetup.OPTIONS);
  }

  @Override
  public int run(Invocation invocation) {
    try (Terminal terminal = open(invocation.console())) {
      boolean interactive = !(terminal instanceof DumbTerminal);
      new Prompt(invocation, terminal, interactive ? history() : null).run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Exit.OK;
  }

  // Where a newer JDK gives a console for a pipe too, JLine falls back on a dumb terminal.
  @SuppressWarnings("SystemConsoleNull")
  private static Terminal open(Console console) throws IOException {
    if (console.ownsProcess() && System.console() != null) {
      return TerminalBuilder.builder().encoding(StandardCharsets.UTF_8).dumb(true).build();
    }
    return new DumbTerminal(
        "pipe",
        Terminal.TYPE_DUMB,
        console.in(),
        OutputStream.nullOutputStream(),
        StandardCharsets.UTF_8);
  }

  private static Path history() {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return Path.of(home, ".tclp_history");
  }
}
