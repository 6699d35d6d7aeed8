package org.tclp.cli.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tclp.api.StoppedException;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.engine.event.Statistics;
import org.tclp.explain.Diagnosis;

/** What is shown of a run: a live line while it is long, and a diagnosis if it is stopped. */
public final class Progress {
  private Progress() {}

  /** Whether standard error is a terminal. Only the launcher can tell. */
  public static boolean isVisible(Console console) {
    return console.ownsProcess() && Boolean.getBoolean("tclp.terminal");
  }

  /** The live line. The counts are read while they change, so they may lag a little. */
  static String line(Duration elapsed, Statistics statistics) {
    Map<String, Long> counts = statistics.counts();
    Runtime runtime = Runtime.getRuntime();
    return String.format(
        Locale.ROOT,
        "%d s, tables: %,d, answers: %,d, memory: %,d MB",
        elapsed.toSeconds(),
        counts.get("generators"),
        counts.get("answers saved"),
        (runtime.totalMemory() - runtime.freeMemory()) >> 20);
  }

  /** What seems to have kept a query from finishing, if it was stopped. */
  public static Optional<String> causeOfStop(Query query, Engine engine) {
    try {
      return query.stoppedAt().map(stop -> Diagnosis.of(stop, engine).toString());
    } catch (OutOfMemoryError | StoppedException e) {
      return Optional.of("there was no time or memory left to look for the cause");
    }
  }
}
