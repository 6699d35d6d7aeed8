package org.tclp.cli.internal.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Terms;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Watch;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Statistics;
import org.tclp.engine.event.Table;

/** What {@code --stats} shows. */
final class Measurements {
  private static final int MOST_NODES = 40;

  private final Statistics statistics = new Statistics();
  private final Console console;
  private final Watch watch;
  private volatile @Nullable Duration loading;

  Measurements(Invocation invocation) {
    console = invocation.console();
    watch = invocation.watch();
  }

  Statistics listener() {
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

  private static String brief(Literal call) {
    return call.term() instanceof Struct large && large.size() > MOST_NODES
        ? Terms.sketch(large)
        : call.toString();
  }

  void print(Engine engine) {
    Map<String, Long> counts = counts();
    counts.putAll(engine.domainStatistics());
    counts.forEach((name, count) -> console.note(name + ": " + count));
    int rank = 0;
    for (Map.Entry<Table, Long> cost : statistics.costliestTables().entrySet()) {
      console.note(
          "costly table "
              + ++rank
              + ": "
              + cost.getValue()
              + " for "
              + brief(cost.getKey().call()));
    }
    for (Map.Entry<Indicator, Indicator> cause : statistics.restrictedPredicates().entrySet()) {
      console.note(
          "shared between equivalent calls only: "
              + cause.getKey()
              + ", which can reach "
              + cause.getValue());
    }
  }
}
