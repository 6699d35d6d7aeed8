package org.tclp.bench.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of the benchmark jar. */
@Command(
    name = "tclp-bench",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer = "'tclp-bench jmh ARGUMENT...' is JMH's own command line.")
public final class Main {
  private static final String OUT = "target/benchmarks";

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
      return;
    }
    CommandLine line = new CommandLine(new Main());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          System.err.println(
              "tclp-bench: " + (failure instanceof IOException ? failure : failure.getMessage()));
          return 1;
        });
    System.exit(line.execute(arguments));
  }

  @Command(description = "Run the quick set, and write JMH's JSON and a page of charts.")
  void quick(@Option(names = "--out", defaultValue = OUT) Path out)
      throws RunnerException, IOException {
    List<RunResult> results = new ArrayList<>();
    for (Experiment experiment : Experiment.QUICK) {
      results.addAll(run(experiment.options(), 250));
    }
    write(results, out);
  }

  @Command(description = "Measure a program of your own. Each list of values is compared.")
  void program(
      @Parameters(paramLabel = "FILE") Path file,
      @Option(
              names = {"-q", "--query"},
              defaultValue = Parameter.NONE)
          String query,
      @Option(names = "--count", defaultValue = "-1", description = "The right number of answers.")
          long count,
      @Option(names = "--domain", defaultValue = Parameter.NONE, split = ",") String[] domains,
      @Option(names = "--answers", defaultValue = Parameter.NONE, split = ",") String[] answers,
      @Option(names = "--calls", defaultValue = Parameter.NONE, split = ",") String[] calls,
      @Option(names = "--order", defaultValue = Parameter.NONE, split = ",") String[] orders,
      @Option(names = "--config", defaultValue = Parameter.NONE, split = ",") String[] configs,
      @Option(names = "--plugin", defaultValue = Parameter.NONE) List<String> plugins,
      @Option(names = "--out", defaultValue = OUT) Path out)
      throws RunnerException, IOException {
    ChainedOptionsBuilder options =
        Experiment.of(ProgramBenchmark.class)
            .options()
            .param("program", file.toString())
            .param("query", query)
            .param("count", Long.toString(count))
            .param("domain", domains)
            .param("answers", answers)
            .param("calls", calls)
            .param("order", orders)
            .param("config", configs)
            .param("plugin", String.join(File.pathSeparator, plugins));
    write(run(options, 1000), out);
  }

  @Command(description = "Draw any JSON result of JMH.")
  void charts(
      @Parameters(paramLabel = "JSON") Path json,
      @Option(names = "--out", defaultValue = OUT) Path out)
      throws IOException {
    String svg = Charts.svg(Files.readString(json));
    Files.writeString(Files.createDirectories(out).resolve("charts.svg"), svg);
    Files.writeString(out.resolve("charts.html"), Charts.page(svg));
    System.out.println("The charts are in " + out.resolve("charts.html"));
  }

  @Command(description = "Time each workload as a whole process, beside SWI-Prolog.")
  void processes(
      @Parameters(paramLabel = "WORKLOAD", description = "By default, all.")
          @Nullable List<String> names,
      @Option(names = "--tclp", defaultValue = "./tclp") String launcher,
      @Option(names = "--scale", defaultValue = "1") double scale,
      @Option(names = "--seed", defaultValue = "1") long seed)
      throws IOException, InterruptedException {
    Processes.report(names == null ? List.of() : names, launcher, scale, seed);
  }

  @Command(description = "Compare time and memory for each answer at scale 1 and a larger one.")
  void scaling(
      @Parameters(paramLabel = "WORKLOAD", arity = "1..*") List<String> names,
      @Option(names = "--scale", defaultValue = "10") double scale,
      @Option(names = "--seed", defaultValue = "1") long seed) {
    Scaling.report(names, scale, seed);
  }

  private static Collection<RunResult> run(ChainedOptionsBuilder options, int millisEach)
      throws RunnerException {
    TimeValue time = TimeValue.milliseconds(millisEach);
    options
        .forks(1)
        .jvmArgsAppend("-XX:+UseSerialGC")
        .warmupIterations(6)
        .warmupTime(time)
        .measurementIterations(6)
        .measurementTime(time);
    return new Runner(options.build()).run();
  }

  private void write(Collection<RunResult> results, Path out) throws IOException {
    Path json = Files.createDirectories(out).resolve("results.json");
    ResultFormatFactory.getInstance(ResultFormatType.JSON, json.toString()).writeOut(results);
    charts(json, out);
  }
}
