package org.tclp.bench.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.compare.Jvm;
import org.tclp.cli.internal.compare.Trial;
import org.tclp.cli.internal.setup.TimingOptions;

/** Times one run on JMH, which has a process of its own so that a hang ends only that run. */
final class Stopwatch {
  private static final int USUAL_ITERATIONS = 6;
  private static final Pattern CAUSE =
      Pattern.compile("<failure>\\s+(?:\\S+IllegalStateException: )?(.*)");

  private final Watch watch;
  private final Path out;
  private final Workloads workloads;
  private final long expected;
  private final List<String> schedule = new ArrayList<>();
  private final Duration deadline;
  private StandardOpenOption logging = StandardOpenOption.TRUNCATE_EXISTING;

  /** {@code limit} is for one run of the query. */
  Stopwatch(Invocation invocation, Duration limit, Path out, Workloads workloads) {
    this.out = out;
    this.workloads = workloads;
    watch = invocation.watch();
    Arguments arguments = invocation.arguments();
    expected = arguments.natural(TimingOptions.EXPECT, -1);
    long forks = arguments.positive(TimingOptions.FORKS, 1);
    long warmups = arguments.natural(TimingOptions.WARMUPS, USUAL_ITERATIONS);
    long iterations = arguments.positive(TimingOptions.ITERATIONS, USUAL_ITERATIONS);
    Duration each =
        Objects.requireNonNullElse(
            arguments.seconds(TimingOptions.ITERATION_TIME), Duration.ofSeconds(1));
    // An iteration may begin a query just as its time ends. One more turn is for loading.
    double turns = forks * (warmups + iterations + 1.0);
    deadline = Duration.ofSeconds((int) (turns * (limit.plus(each).toMillis() / 1e3)));
    String time = Math.max(1, each.toMillis()) + "ms";
    Collections.addAll(
        schedule,
        "-f=" + forks,
        "-wi=" + warmups,
        "-i=" + iterations,
        "-w=" + time,
        "-r=" + time,
        "-to=" + Math.max(1, deadline.toSeconds()) + "s");
  }

  /** What a fork needs to run as the launcher would: a large stack, and the serial collector. */
  static String[] forkOptions() {
    boolean chosen =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(option -> option.matches("-XX:\\+Use.*GC"));
    return chosen ? new String[] {"-Xss512m"} : new String[] {"-Xss512m", "-XX:+UseSerialGC"};
  }

  Timing time(Trial trial) throws IOException {
    if (expected >= 0 && trial.answerCount() != expected) {
      return new Timing(
          Trial.ERROR, null, "expected " + expected + " answers, not " + trial.answerCount());
    }
    Path json = Files.createTempFile("jmh", ".json");
    Path log = Files.createTempFile("jmh", ".log");
    Path errors = Files.createTempFile("jmh", ".err");
    try {
      int exit =
          Jvm.run(org.openjdk.jmh.Main.class, words(trial, json), log, errors, deadline, watch);
      Files.write(
          out.resolve("jmh.log"), Files.readAllBytes(log), StandardOpenOption.CREATE, logging);
      logging = StandardOpenOption.APPEND;
      if (exit == Exit.OK) {
        JsonObject result =
            JsonParser.parseString(Files.readString(json))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        return new Timing(trial.outcome(), result, "");
      }
      return new Timing(
          exit == Jvm.KILLED ? Trial.OUT_OF_TIME : Trial.ERROR, null, cause(log, errors));
    } finally {
      for (Path file : List.of(json, log, errors)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private List<String> words(Trial trial, Path json) {
    List<String> words = new ArrayList<>(List.of(ProgramBenchmark.class.getName()));
    words.addAll(schedule);
    Collections.addAll(
        words,
        "-foe=true",
        "-rf=json",
        "-rff=" + json,
        "-jvmArgsAppend",
        String.join(" ", forkOptions()));
    Collections.addAll(
        words,
        "-p",
        "program=" + Parameter.NONE,
        "-p",
        "count=" + trial.answerCount(),
        "-p",
        "general=" + workloads.answersOf(trial).orElse(-1),
        "-p",
        "options=" + Parameter.of(trial.run().words()));
    return words;
  }

  private static String cause(Path log, Path errors) throws IOException {
    Matcher failure = CAUSE.matcher(new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    return failure.find() ? "on repeating the query: " + failure.group(1) : Jvm.tail(errors);
  }
}
