package org.tclp.cli.internal.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.cli.internal.setup.PluginOption;

/** Runs a query under each combination of settings, and prints a table. */
public final class CompareCommand implements Command {
  private static final Option QUERY = Option.value("query", "GOAL", "The goal.").or("-q");
  private static final Option TIMEOUT =
      Option.value("timeout", "SECONDS", "The limit for each run; 10 by default.");
  private static final Option FORMAT =
      Option.value("format", "text|markdown|csv|json", "How the table is written.");
  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

  private final Class<?> main;

  /** Each trial is a process that starts from {@code main}. */
  public CompareCommand(Class<?> main) {
    this.main = main;
  }

  @Override
  public List<Option> options() {
    return Option.join(List.of(QUERY, TIMEOUT, FORMAT), EngineSetup.OPTIONS);
  }

  @Override
  public int run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Console console = invocation.console();
    String goal = arguments.required(QUERY);
    String format = arguments.choice(FORMAT);
    Duration limit = Objects.requireNonNullElse(arguments.seconds(TIMEOUT), DEFAULT_LIMIT);
    Grid grid =
        new Grid(new EngineSetup(invocation).settings(), PluginOption.classLoader(arguments));
    invocation.watch().arm(null);
    List<Trial> trials = new ArrayList<>();
    Map<Trial, Verdict> verdicts = new HashMap<>();
    try (Laboratory laboratory = new Laboratory(main, invocation, goal, limit)) {
      for (Map<String, String> settings : grid.combinations()) {
        trials.add(laboratory.run(settings));
      }
      if (trials.stream().allMatch(Trial::failed)) {
        trials.stream().map(Trial::report).distinct().forEach(console::note);
        return trials.stream().allMatch(Trial::refused) ? Exit.USAGE : Exit.ERROR;
      }
      for (Trial trial : trials) {
        if (trial.finished()) {
          verdicts.put(trial, laboratory.judge(trial, trials));
        }
      }
    } catch (StoppedException stop) {
      new Report(grid.keys(), trials, verdicts).print(format, console);
      throw stop;
    }
    new Report(grid.keys(), trials, verdicts).print(format, console);
    return Exit.OK;
  }
}
