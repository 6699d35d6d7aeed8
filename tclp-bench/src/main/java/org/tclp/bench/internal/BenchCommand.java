package org.tclp.bench.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tclp.api.StoppedException;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.compare.Comparison;
import org.tclp.cli.internal.compare.Finding;
import org.tclp.cli.internal.compare.Plan;
import org.tclp.cli.internal.compare.Trial;
import org.tclp.cli.internal.setup.Input;
import org.tclp.cli.internal.setup.TimingOptions;

/** Makes the runs of an experiment as {@code compare} does, and then times each on JMH. */
public final class BenchCommand implements Command {
  static final String USUAL_OUT = "target/benchmarks";

  private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);
  private static final Option TIMEOUT =
      Option.value("timeout", "SECONDS", "The limit for one run of a query; 60 by default.");

  @Override
  public List<Option> options() {
    return Option.join(Option.join(TimingOptions.ALL, List.of(TIMEOUT)), Plan.OPTIONS);
  }

  @Override
  public boolean takesLists() {
    return true;
  }

  @Override
  public String footer() {
    return """

        Commas part the values of a setting, and + joins domains. A FILE may name a workload.

        Other benchmarks, each with its own --help:
          tclp bench quick       the quick set: entailment, projection and programs
          tclp bench jmh         JMH's own command line
          tclp bench charts      draw any JSON result of JMH
          tclp bench processes   time each workload as a whole process, beside SWI-Prolog
          tclp bench scaling     time and memory for each answer, at two sizes
          tclp bench program     as above, with --count for --expect and a list for --config
        """;
  }

  @Override
  public int run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Duration limit = Objects.requireNonNullElse(arguments.seconds(TIMEOUT), USUAL_LIMIT);
    Path out =
        Arguments.path(Objects.requireNonNullElse(arguments.value(TimingOptions.OUT), USUAL_OUT));
    Workloads workloads = new Workloads(out);
    Stopwatch stopwatch = new Stopwatch(invocation, limit, out, workloads);
    try {
      List<Input> inputs = new ArrayList<>();
      for (Input input : Input.all(arguments)) {
        inputs.add(workloads.generate(input));
      }
      Plan plan = new Plan(invocation, inputs);
      Files.createDirectories(out);
      return measure(plan, limit, stopwatch, new Records(plan, out), invocation);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the results: " + e, e);
    }
  }

  private static int measure(
      Plan plan, Duration limit, Stopwatch stopwatch, Records records, Invocation invocation)
      throws IOException {
    Comparison comparison = new Comparison(plan, invocation);
    invocation.console().note("tclp: counting and comparing the answers of each combination");
    try {
      int exit = comparison.conduct(org.tclp.cli.Main.class, limit);
      if (exit != Exit.OK) {
        return exit;
      }
      records.begin(comparison.findings());
      exit = time(comparison.findings(), plan, stopwatch, records, invocation);
      records.show(invocation.console());
      comparison.explain();
      return exit;
    } catch (StoppedException stop) {
      records.begin(comparison.findings());
      records.show(invocation.console());
      comparison.explain();
      throw stop;
    }
  }

  private static int time(
      List<Finding> findings,
      Plan plan,
      Stopwatch stopwatch,
      Records records,
      Invocation invocation)
      throws IOException {
    int exit = Exit.OK;
    for (int i = 0; i < findings.size(); i++) {
      Trial trial = findings.get(i).trial();
      if (trial.succeeded()) {
        invocation
            .console()
            .note(
                "tclp: timing %d of %d: %s"
                    .formatted(i + 1, findings.size(), plan.describe(trial.run())));
        Timing timing = stopwatch.time(trial);
        records.add(trial, timing);
        if (timing.outcome().equals(Trial.ERROR)) {
          invocation.console().note("tclp: error: " + timing.report());
          exit = Exit.ERROR;
        }
      }
    }
    return exit;
  }
}
