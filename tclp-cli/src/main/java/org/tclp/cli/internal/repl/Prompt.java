package org.tclp.cli.internal.repl;

import java.nio.file.Path;
import java.util.List;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Errors;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Progress;
import org.tclp.cli.internal.Syntax;
import org.tclp.engine.Query;

/** Reads goals and commands, and obeys them. No error ends it. */
final class Prompt {
  static final List<String> COMMANDS =
      List.of(":load", ":reload", ":tables", ":abolish", ":help", ":quit");

  private static final String HELP =
      """
      GOAL.          ask a query; then ; or space for the next answer, a for all, Enter to stop
      :load FILE     add a file to the program
      :reload        read all the files and data again
      :tables        list the tables
      :tables N      show the answers in table N
      :abolish       drop all tables
      :quit          leave, as halt. and Ctrl-D do
      Tab completes a name, the arrow keys go through the history, and Ctrl-C stops a query.
      """;

  private final Console console;
  private final Terminal terminal;
  private final Workspace workspace;
  private final Stepper stepper;
  private final LineReader reader;

  Prompt(Invocation invocation, Terminal terminal, @Nullable Path history) {
    this.terminal = terminal;
    console = invocation.console();
    workspace = new Workspace(invocation);
    stepper = new Stepper(console, terminal, invocation.arguments().seconds(ReplCommand.TIMEOUT));
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new GoalParser())
            .completer(new Names(workspace))
            .variable(LineReader.HISTORY_FILE, history)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "|  ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
  }

  void run() {
    terminal.handle(Terminal.Signal.INT, signal -> workspace.interrupt());
    try (workspace) {
      if (stepper.isInteractive()) {
        console.note(Syntax.version() + "; end a goal with a full stop, or type :help");
      }
      attempt(workspace::reload);
      for (String line = read(); line != null && !isFarewell(line); line = read()) {
        String entry = line;
        attempt(() -> obey(entry));
      }
    }
  }

  private @Nullable String read() {
    console.out().endLine();
    console.out().flush();
    try {
      return reader.readLine("?- ").strip();
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      if (e.getPartialLine() != null && !e.getPartialLine().isBlank()) {
        console.note("tclp: warning: the input ended inside a goal; end it with a full stop");
      }
      return null;
    }
  }

  private static boolean isFarewell(String line) {
    return line.matches("halt\\s*\\.|:quit\\.?");
  }

  private void attempt(Runnable action) {
    try {
      workspace.forgetInterrupt();
      action.run();
    } catch (RuntimeException | Error failure) {
      console.out().endLine();
      Errors.report(failure, console);
    }
  }

  private void answer(Query query) {
    try {
      stepper.answer(query);
    } catch (StoppedException stop) {
      console.out().endLine();
      Errors.report(stop, console);
      Progress.causeOfStop(query, workspace.engine()).ifPresent(console::note);
    }
  }

  private void obey(String line) {
    if (!GoalParser.isCommand(line)) {
      if (!GoalParser.isBlank(line)) {
        answer(workspace.engine().query(line));
      }
      return;
    }
    String[] words = line.replaceFirst("\\.$", "").split("\\s+", 2);
    String operand = words.length > 1 ? words[1] : "";
    switch (words[0]) {
      case ":load" -> workspace.load(operand.replaceFirst("^(['\"])(.*)\\1$", "$2"));
      case ":reload" -> workspace.reload();
      case ":tables" -> TableView.show(workspace.engine().tables(), operand, console.out());
      case ":abolish" -> workspace.engine().abolishTables();
      case ":help" -> console.out().print(HELP);
      default -> throw ConfigurationException.unknown("command", words[0], COMMANDS);
    }
  }
}
