package org.tclp.cli.internal.repl;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.tclp.engine.event.Statistics;
import org.tclp.engine.internal.shared.Sentences;

/** Reads goals and commands, and obeys them. No error ends it. */
final class Prompt {
  static final List<String> COMMANDS =
      List.of(
          ":load", ":reload", ":set", ":why", ":stats", ":tables", ":abolish", ":help", ":quit");

  private static final String HELP =
      """
      GOAL.          ask a query; then ; or space for the next answer, a for all, Enter to stop
      :load FILE     add a file to the program
      :reload        read all the files and data again
      :set KEY VALUE choose a domain or strategy, as in :set answers keep, and read the files again
      :set           list the settings
      :why [GOAL]    prove the answers of a goal, or of the last one, from the files
      :stats         show the counts of the last query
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
  private @Nullable String lastGoal;
  private Map<String, Long> lastCounts = new Statistics().counts();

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
      for (String entry = read(); entry != null; entry = read()) {
        for (String part : GoalParser.parts(entry)) {
          if (isFarewell(part)) {
            return;
          }
          attempt(() -> obey(part));
        }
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
      // The last line may have no line end.
      String last = Objects.requireNonNullElse(e.getPartialLine(), "");
      Sentences goals = Sentences.of(last);
      if (!GoalParser.isWhole(last)) {
        console.note("tclp: warning: the input ended inside a goal; end it with a full stop");
        last = String.join("\n", goals.whole());
      }
      return last.isBlank() ? null : last;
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

  private void answer(String goal) {
    Query query = workspace.engine().query(goal);
    lastGoal = goal;
    Map<String, Long> before = workspace.counts();

    try {
      stepper.answer(query);
    } catch (StoppedException stop) {
      console.out().endLine();
      Errors.report(stop, console);
      Progress.causeOfStop(query, workspace.engine()).ifPresent(console::note);
    } finally {
      lastCounts = workspace.counts();
      lastCounts.replaceAll((name, count) -> count - before.getOrDefault(name, 0L));
    }
  }

  private void why(String goal) {
    String asked = goal.isEmpty() ? lastGoal : goal;
    if (asked == null) {
      throw new ConfigurationException("there has been no query yet; type :why GOAL");
    }
    workspace.prove(asked);
  }

  private void show(Map<String, ?> values) {
    values.forEach((name, value) -> console.out().println(name + ": " + value));
  }

  private void set(String operand) {
    String[] pair = operand.split("\\s*=\\s*|\\s+", 2);
    if (operand.isEmpty()) {
      show(workspace.settings());
    } else if (pair.length == 2) {
      workspace.set(pair[0], pair[1]);
    } else {
      throw new ConfigurationException(":set takes a key and a value, as in :set answers keep");
    }
  }

  private void obey(String line) {
    if (!GoalParser.isCommand(line)) {
      answer(line);
      return;
    }
    String[] words = line.replaceFirst("\\.$", "").split("\\s+", 2);
    String operand = words.length > 1 ? words[1] : "";
    switch (words[0]) {
      case ":load" -> workspace.load(operand.replaceFirst("^(['\"])(.*)\\1$", "$2"));
      case ":reload" -> workspace.reload();
      case ":set" -> set(operand);
      case ":why" -> why(operand);
      case ":stats" -> show(lastCounts);
      case ":tables" -> TableView.show(workspace.engine().tables(), operand, console.out());
      case ":abolish" -> workspace.engine().abolishTables();
      case ":help" -> console.out().print(HELP);
      default -> throw ConfigurationException.unknown("command", words[0], COMMANDS);
    }
  }
}
