package org.tclp.cli.internal.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Syntax;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.run.RunCommand;
import org.tclp.cli.internal.setup.ConfigFile;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.engine.Engine;

/** Compares two files of answers by meaning, and prints a {@link Verdict}. It has its own JVM. */
public final class Judge implements Command {
  static final Option PRECISE = Option.value("precise", "FILE", "The precise answers.");
  static final Option FOUND = Option.value("found", "FILE", "The answers to judge.");

  public static void main(String[] words) {
    Console console = Console.ofProcess();
    Watch watch = new Watch(console);
    Judge judge = new Judge();
    System.exit(
        watch.supervise(
            () -> {
              Arguments arguments = new Syntax("judge", "", judge).parse(words);
              ConfigFile.complete(arguments, judge.options(), List.of(), console);
              watch.arm(arguments.seconds(Watch.TIMEOUT));
              return judge.run(new Invocation(arguments, console, watch));
            }));
  }

  @Override
  public List<Option> options() {
    return Option.join(List.of(PRECISE, FOUND), RunCommand.OPTIONS);
  }

  @Override
  public int run(Invocation invocation) {
    EngineSetup setup = new EngineSetup(invocation);
    try (Engine engine = setup.builder().build()) {
      // The program is needed for its operators, its domain and that domain's facts.
      setup.load(engine);
      Coverage coverage = new Coverage(engine, setup.queries(engine).get(0).variables());
      Set<String> precise = lines(invocation.arguments().required(PRECISE));
      Set<String> found = lines(invocation.arguments().required(FOUND));
      Verdict verdict =
          Verdict.of(coverage.covers(found, precise), coverage.covers(precise, found));
      invocation.console().out().println(verdict.label());
    }
    return Exit.OK;
  }

  private static Set<String> lines(String file) {
    try {
      return new LinkedHashSet<>(Files.readAllLines(Path.of(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
