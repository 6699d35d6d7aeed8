package org.tclp.bench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.tclp.bench.internal.chart.Charts;
import org.tclp.bench.internal.chart.Point;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code tclp bench}, and of the benchmark jar. */
@Command(
    name = "tclp bench",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  private static final String OUT = BenchCommand.USUAL_OUT;
  private static final String ABOUT_OUT = "Where the results go.";
  private static final String ABOUT_SEED = "The seed of the generated workloads.";

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
      return;
    }
    CommandLine line = new CommandLine(new Main());
    if (arguments.length == 0 || !line.getSubcommands().containsKey(arguments[0])) {
      org.tclp.cli.Main.main(experiment(List.of(arguments)).toArray(String[]::new));
      return;
    }
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          System.err.println("tclp bench: " + message(failure));
          return 1;
        });
    System.exit(line.execute(arguments));
  }

  private static String message(Exception failure) {
    if (failure instanceof NoSuchFileException missing) {
      return "cannot read " + missing.getFile() + ": no such file";
    }
    return String.valueOf(failure instanceof IOException ? failure : failure.getMessage());
  }

  /**
   * The words for {@link BenchCommand}. {@code program} is that command with two options renamed.
   */
  static List<String> experiment(List<String> given) {
    List<String> words = new ArrayList<>(List.of("bench"));
    if (given.isEmpty() || !given.get(0).equals("program")) {
      words.addAll(given.isEmpty() ? List.of("--help") : given);
      return words;
    }
    for (Iterator<String> rest = given.listIterator(1); rest.hasNext(); ) {
      String word = rest.next();
      String whole =
          word.matches("--count|--config") && rest.hasNext() ? word + "=" + rest.next() : word;
      words.add(
          whole.replaceFirst("^--count=", "--expect=").replaceFirst("^--config=", "--set=config="));
    }
    return words;
  }

  @Command(description = "Run the quick set, and write JMH's JSON and a page of charts.")
  void quick(
      @Option(names = "--out", paramLabel = "FOLDER", defaultValue = OUT, description = ABOUT_OUT)
          Path out,
      @Option(
              names = "--forks",
              paramLabel = "N",
              defaultValue = "1",
              description = "How many JVMs time each case.")
          int forks,
      @Option(
              names = "--iterations",
              paramLabel = "N",
              defaultValue = "6",
              description = "The iterations that are counted, after as many that are not.")
          int iterations)
      throws RunnerException, IOException {
    TimeValue time = TimeValue.milliseconds(250);
    Path json = Files.createDirectories(out).resolve("results.json");
    List<RunResult> results = new ArrayList<>();
    for (Experiment experiment : Experiment.QUICK) {
      ChainedOptionsBuilder options =
          experiment
              .options()
              .forks(forks)
              .jvmArgsAppend(Stopwatch.forkOptions())
              .warmupIterations(iterations)
              .warmupTime(time)
              .measurementIterations(iterations)
              .measurementTime(time);
      results.addAll(new Runner(options.build()).run());
      ResultFormatFactory.getInstance(ResultFormatType.JSON, json.toString()).writeOut(results);
      charts(json, out);
    }
  }

  @Command(description = "Draw any JSON result of JMH.")
  void charts(
      @Parameters(paramLabel = "JSON", description = "What bench, quick or 'jmh -rf json' wrote.")
          Path json,
      @Option(names = "--out", paramLabel = "FOLDER", defaultValue = OUT, description = ABOUT_OUT)
          Path out)
      throws IOException {
    Charts.write(Point.readAll(Files.readString(json)), out);
    System.out.println("The charts are in " + out.resolve("charts.html"));
  }

  @Command(description = "Time each workload as a whole process, beside SWI-Prolog.")
  void processes(
      @Parameters(paramLabel = "WORKLOAD", description = "By default, all.")
          @Nullable List<String> names,
      @Option(
              names = "--tclp",
              paramLabel = "FILE",
              defaultValue = "./tclp",
              description = "The launcher to time.")
          String launcher,
      @Option(
              names = "--scale",
              paramLabel = "X",
              defaultValue = "1",
              description = "The size of each workload.")
          double scale,
      @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = ABOUT_SEED)
          long seed)
      throws IOException, InterruptedException {
    Processes.report(names == null ? List.of() : names, launcher, scale, seed);
  }

  @Command(description = "Compare time and memory for each answer at scale 1 and a larger one.")
  void scaling(
      @Parameters(paramLabel = "WORKLOAD", arity = "1..*", description = "Those to measure.")
          List<String> names,
      @Option(
              names = "--scale",
              paramLabel = "X",
              defaultValue = "10",
              description = "The larger scale.")
          double scale,
      @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = ABOUT_SEED)
          long seed) {
    Scaling.report(names, scale, seed);
  }
}
