package org.tclp.cli.internal.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Indicator;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Watch;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Statistics;

/** What {@code --stats} shows. */
final class Measurements {
  private final Statistics statistics = new Statistics();
  private final Console console;
  private final Watch watch;
  private volatile @Nullable Duration loading;

  Measurements(Invocation invocation) {
    console = invocation.console();
    watch = invocation.watch();
  }

  Listener listener() {
    return statistics;
  }

  /** Marks the end of loading. */
  void loaded(Engine engine) {
    // This wires the domains, whose time is not the query's.
    engine.domainStatistics();
    loading = watch.elapsed();
  }

  /** The engine's counts, and the times so far. */
  Map<String, Long> counts() {
    Duration elapsed = watch.elapsed();
    Duration load = Objects.requireNonNullElse(loading, elapsed);
    Map<String, Long> counts = new LinkedHashMap<>(statistics.counts());
    counts.put("load milliseconds", load.toMillis());
    counts.put("query milliseconds", elapsed.minus(load).toMillis());
    return counts;
  }

  void print(Engine engine) {
    Map<String, Long> counts = counts();
    counts.putAll(engine.domainStatistics());
    counts.forEach((name, count) -> console.note(name + ": " + count));
    for (Map.Entry<Indicator, Indicator> cause : statistics.restrictedPredicates().entrySet()) {
      console.note(
          "shared between equivalent calls only: "
              + cause.getKey()
              + ", which can reach "
              + cause.getValue());
    }
  }
}
