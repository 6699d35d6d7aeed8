package org.tclp.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Syntax;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.analyse.AnalyseCommand;
import org.tclp.cli.internal.compare.CompareCommand;
import org.tclp.cli.internal.explain.CheckCommand;
import org.tclp.cli.internal.explain.ForestCommand;
import org.tclp.cli.internal.explain.WhyCommand;
import org.tclp.cli.internal.horn.HornCommand;
import org.tclp.cli.internal.repl.ReplCommand;
import org.tclp.cli.internal.run.RunCommand;
import org.tclp.cli.internal.setup.ConfigFile;
import org.tclp.cli.internal.setup.DomainsCommand;
import org.tclp.cli.internal.setup.Input;

/** The list of commands. A command's classes are loaded only when it is used. */
enum Commands {
  RUN("Answer a query, or the ?- queries in the files."),
  REPL("Ask queries at a prompt."),
  COMPARE("Run a query under each combination of settings; commas part the values."),
  BENCH("Time each combination of settings on JMH, and write tables and charts."),
  HORN("Solve constrained Horn clauses in SMT-LIB: sat, unsat or unknown."),
  ANALYSE("Find the groundness and sizes with which predicates are called and succeed."),
  CHECK("Report the faults of a program without running it."),
  WHY("Print a proof of each answer."),
  FOREST("Run a query, and draw its forest as a page, DOT or JSON."),
  DOMAINS("List the constraint domains with their operators, abilities and settings."),
  ;

  private final String summary;

  Commands(String summary) {
    this.summary = summary;
  }

  private Command create() {
    return switch (this) {
      case RUN -> new RunCommand();
      case REPL -> new ReplCommand();
      case COMPARE -> new CompareCommand(Main.class);
      case BENCH -> benchmarks();
      case HORN -> new HornCommand();
      case ANALYSE -> new AnalyseCommand();
      case CHECK -> new CheckCommand();
      case WHY -> new WhyCommand();
      case FOREST -> new ForestCommand();
      case DOMAINS -> new DomainsCommand();
    };
  }

  /** They depend on the command line, so they announce themselves. */
  private static Command benchmarks() {
    return ServiceLoader.load(Command.class)
        .findFirst()
        .orElseThrow(
            () ->
                new ConfigurationException(
                    "the benchmarks are not on the class path; start them with 'tclp bench'"));
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Runs the command that the first word names, and gives its exit code. */
  static int dispatch(String[] words, Console console, Watch watch) {
    if (words.length == 0) {
      console.err().print(overview());
      return Exit.USAGE;
    }
    String[] rest = Arrays.copyOfRange(words, 1, words.length);
    switch (words[0]) {
      case "--version", "-V" -> console.out().println(Syntax.version());
      case "--help", "-h", "help" -> {
        if (rest.length > 0) {
          return named(rest[0]).run(new String[] {"--help"}, console, watch);
        }
        console.out().print(overview());
      }
      default -> {
        return named(words[0]).run(rest, console, watch);
      }
    }
    return Exit.OK;
  }

  private int run(String[] words, Console console, Watch watch) {
    Command command = create();
    Syntax syntax = new Syntax(word(), summary, command);
    Arguments arguments = syntax.parse(words);
    if (arguments.has(Syntax.HELP)) {
      console.out().print(syntax.help());
      return Exit.OK;
    }
    if (arguments.has(Syntax.VERSION)) {
      console.out().println(Syntax.version());
      return Exit.OK;
    }
    ConfigFile config =
        ConfigFile.complete(arguments, command.options(), RunCommand.OPTIONS, console);
    try {
      return start(command, arguments, console, watch);
    } catch (ConfigurationException e) {
      throw config == null ? e : config.locate(e);
    }
  }

  private static int start(Command command, Arguments given, Console console, Watch watch) {
    Arguments arguments = command.takesLists() ? given : Input.only(given);
    if (command.options().contains(Watch.TIMEOUT)) {
      watch.arm(arguments.seconds(Watch.TIMEOUT));
    }
    return command.run(new Invocation(arguments, console, watch));
  }

  private static Commands named(String word) {
    List<String> known = new ArrayList<>();
    for (Commands command : values()) {
      if (command.word().equals(word)) {
        return command;
      }
      known.add(command.word());
    }
    if (word.endsWith(".pl")) {
      throw new ConfigurationException("a command comes first; try: tclp run " + word);
    }
    throw ConfigurationException.unknown("command", word, known);
  }

  private static String overview() {
    StringBuilder text = new StringBuilder();
    text.append("Usage: tclp COMMAND [OPTION]... [FILE]...\n");
    text.append("Tabled constraint logic programming.\n\nCommands:\n");
    for (Commands command : values()) {
      text.append("  %-9s %s\n".formatted(command.word(), command.summary));
    }
    text.append("\nFor example:\n");
    text.append("  tclp run examples/distance.pl -q 'D #< 150, dist(a, Y, D)'\n\n");
    text.append("'tclp COMMAND --help' lists a command's options; --version gives the version.\n");
    return text.toString();
  }
}
