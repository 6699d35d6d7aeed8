package org.tclp.bench.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.tclp.api.ConfigurationException;
import org.tclp.bench.internal.workload.Workload;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;
import org.tclp.engine.internal.plugin.Plugins;

/** The time to take each answer of one query from empty tables, once the program is loaded. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ProgramBenchmark {
  /** The name of a generated workload, or a file. */
  @Param("shortest-acyclic")
  public String program;

  /** For a file. By default, its first {@code ?-} query. */
  @Param(Parameter.NONE)
  public String query;

  /** For a file: the right number of answers. By default, as many as in the first run. */
  @Param("-1")
  public long count;

  @Param(Parameter.NONE)
  public String domain;

  @Param(Parameter.NONE)
  public String answers;

  @Param(Parameter.NONE)
  public String calls;

  @Param(Parameter.NONE)
  public String order;

  /** A properties file with the engine's settings. The parameters above beat it. */
  @Param(Parameter.NONE)
  public String config;

  @Param(Parameter.NONE)
  public String plugin;

  @Param("0.1")
  public double scale;

  @Param("1")
  public long seed;

  private Engine engine;
  private Supplier<Query> goal;
  private long expected;

  @Setup
  public void load() throws IOException {
    engine =
        Engine.builder()
            .classLoader(Plugins.classLoader(Parameter.files(plugin)))
            .output(Writer.nullWriter())
            .set(settings())
            .build();
    if (Workload.NAMES.contains(program)) {
      Workload workload = Workload.generate(program, scale, seed);
      engine.load(program, workload.program());
      goal = () -> engine.query(workload.query());
      List<Answer> found = goal.get().toList();
      // A strategy that keeps covered answers has more of them, but the same most general ones.
      Check.count(
          found.size() == workload.answers() ? found.size() : mostGeneral(found),
          workload.answers());
      expected = found.size();
    } else {
      engine.load(Path.of(program));
      if (query.equals(Parameter.NONE) && engine.queries().isEmpty()) {
        throw new ConfigurationException(program + " has no ?- query; give one");
      }
      goal = () -> query.equals(Parameter.NONE) ? engine.queries().get(0) : engine.query(query);
      expected = count >= 0 ? count : goal.get().count();
    }
  }

  private Map<String, String> settings() throws IOException {
    Map<String, String> settings = new HashMap<>();
    if (!config.equals(Parameter.NONE)) {
      Properties properties = new Properties();
      try (Reader text = Files.newBufferedReader(Path.of(config))) {
        properties.load(text);
      }
      properties.forEach((key, value) -> settings.put(key.toString(), value.toString()));
    }
    Map.of("domain", domain, "answers", answers, "calls", calls, "order", order)
        .forEach(
            (key, value) ->
                settings.compute(
                    key,
                    (same, old) -> value.equals(Parameter.NONE) ? old : value.replace('+', ',')));
    return settings;
  }

  private static long mostGeneral(List<Answer> found) {
    List<Answer> kept = new ArrayList<>();
    for (Answer answer : found) {
      if (kept.stream().noneMatch(other -> other.covers(answer))) {
        kept.removeIf(answer::covers);
        kept.add(answer);
      }
    }
    return kept.size();
  }

  @Benchmark
  public void program(Blackhole sink) {
    engine.abolishTables();
    long found = 0;
    // Query.count() would take the size of a complete table, and not visit its answers.
    for (Answer answer : goal.get()) {
      sink.consume(answer);
      found++;
    }
    Check.count(found, expected);
  }

  @TearDown
  public void close() {
    engine.close();
  }
}
