package org.tclp.cli.internal.setup;

import java.util.List;
import org.tclp.cli.internal.Option;

/** The options that only {@code bench} has. Every command lets a config file hold them. */
public final class TimingOptions {
  public static final Option FORKS =
      Option.value("forks", "N", "How many JVMs time each combination; 1 by default.");
  public static final Option WARMUPS =
      Option.value("warmups", "N", "The iterations of a JVM that are not counted; 6 by default.");
  public static final Option ITERATIONS =
      Option.value("iterations", "N", "The iterations of a JVM that are counted; 6 by default.");
  public static final Option ITERATION_TIME =
      Option.value(
          "iteration-time", "SECONDS", "How long an iteration repeats the query; 1 by default.");
  public static final Option EXPECT =
      Option.value("expect", "N", "The right number of answers. A run with another is not timed.");
  public static final Option OUT =
      Option.value("out", "FOLDER", "Where the results go; target/benchmarks by default.");

  public static final List<Option> ALL =
      List.of(FORKS, WARMUPS, ITERATIONS, ITERATION_TIME, EXPECT, OUT);

  private TimingOptions() {}
}
