package org.tclp.bench.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.AuxCounters;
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
import org.tclp.bench.internal.workload.Workload;
import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Syntax;
import org.tclp.cli.internal.Watch;
import org.tclp.cli.internal.run.RunCommand;
import org.tclp.cli.internal.setup.ConfigFile;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.cli.internal.setup.Input;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;
import org.tclp.engine.Query;

/** The time to take each answer of one query from empty tables, once the program is loaded. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ProgramBenchmark {
  static final String USUAL_SCALE = "0.1";

  /** The name of a generated workload, or a file. */
  @Param("shortest-acyclic")
  public String program;

  /** For a file. By default, its first {@code ?-} query. */
  @Param(Parameter.NONE)
  public String query;

  /** For a file: the right number of answers. By default, as many as in the first run. */
  @Param("-1")
  public long count;

  /** For a file: the right number of its most general answers, if that is known. */
  @Param("-1")
  public long general;

  @Param(Parameter.NONE)
  public String domain;

  @Param(Parameter.NONE)
  public String answers;

  @Param(Parameter.NONE)
  public String calls;

  @Param(Parameter.NONE)
  public String order;

  /** A config file, as {@code run} reads it. The parameters above beat it. */
  @Param(Parameter.NONE)
  public String config;

  @Param(Parameter.NONE)
  public String plugin;

  /** More options and files for {@code run}: each URL-encoded, with {@code &} between them. */
  @Param(Parameter.NONE)
  public String options;

  @Param(USUAL_SCALE)
  public double scale;

  @Param("1")
  public long seed;

  private Engine engine;
  private Supplier<Query> goal;
  private long expected;
  private long most;

  /** JMH records this beside the time, so that runs with other answers do not look alike. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counted {
    public long answers;
  }

  @Setup
  public void load() {
    Invocation invocation = invocation();
    EngineSetup setup = new EngineSetup(invocation);
    engine = setup.builder().output(Writer.nullWriter()).build();
    most = invocation.arguments().positive(RunCommand.MAX_ANSWERS, Long.MAX_VALUE);
    setup.load(engine);
    if (Workload.NAMES.contains(program)) {
      Workload workload = Workload.generate(program, scale, seed);
      engine.load(program, workload.program());
      goal = () -> engine.query(workload.query());
      List<Answer> found = goal.get().toList();
      MostGeneral.check(found, workload.answers(), invocation);
      expected = found.size();
    } else {
      // This wires the domains, whose time is not the query's.
      engine.domainStatistics();
      goal = () -> setup.queries(engine).get(0);
      expected = count >= 0 ? count : take(answer -> {});
      if (general >= 0 && general != expected) {
        MostGeneral.check(goal.get().toList(), general, invocation);
      }
    }
  }

  /** The parameters as {@code run} would have them. Warnings are dropped. */
  private Invocation invocation() {
    List<String> words = new ArrayList<>();
    Map.of(
            "query", query, "config", config, "domain", domain, "answers", answers, "calls", calls,
            "order", order)
        .forEach(
            (key, value) ->
                words.addAll(
                    value.equals(Parameter.NONE) ? List.of() : List.of("--" + key + "=" + value)));
    Parameter.files(plugin).forEach(jar -> words.add("--plugin=" + jar));
    words.addAll(Parameter.words(options));
    if (!program.equals(Parameter.NONE) && !Workload.NAMES.contains(program)) {
      words.add(program);
    }
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console = Console.of(InputStream.nullInputStream(), nowhere, nowhere, false);
    Arguments arguments =
        new Syntax("run", "", new RunCommand()).parse(words.toArray(String[]::new));
    ConfigFile.complete(arguments, RunCommand.OPTIONS, List.of(), console);
    return new Invocation(Input.only(arguments), console, new Watch(console));
  }

  @Benchmark
  public void program(Blackhole sink, Counted counted) {
    engine.abolishTables();
    counted.answers = take(sink::consume);
    Check.count(counted.answers, expected);
  }

  /** {@link Query#count()} would take the size of a complete table, and not visit its answers. */
  private long take(Consumer<Answer> sink) {
    long found = 0;
    try (Query asked = most == Long.MAX_VALUE ? goal.get() : goal.get().asFound()) {
      for (Iterator<Answer> rest = asked.iterator(); found < most && rest.hasNext(); found++) {
        sink.accept(rest.next());
      }
    }
    return found;
  }

  @TearDown
  public void close() {
    engine.close();
  }
}
