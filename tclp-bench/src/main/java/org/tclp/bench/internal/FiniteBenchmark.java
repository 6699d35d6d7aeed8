package org.tclp.bench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.tclp.engine.Engine;

/** The time to state and solve a finite domain problem, as a program or as a model for Choco. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class FiniteBenchmark {
  @Param({"pairs", "queens", "ruler", "series", "triples"})
  public String problem;

  @Param({"fd", "choco"})
  public String solver;

  private Engine engine;
  private long result;

  @Setup
  public void prepare() throws IOException {
    Check.that(solver.equals("fd") || solver.equals("choco"), "the solver fd or choco");
    engine = Engine.builder().build();
    try (InputStream program =
        FiniteBenchmark.class.getResourceAsStream("finite/" + problem + ".pl")) {
      Check.that(program != null, "a problem from examples/finite/timed");
      engine.load(
          problem,
          new String(Objects.requireNonNull(program).readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Benchmark
  public void solve() {
    result = solver.equals("fd") ? byProgram() : ChocoModels.solve(problem);
  }

  private long byProgram() {
    return engine.query("top(X)").toList().get(0).number("X").orElseThrow().longValue();
  }

  /** The other solver runs only now, so that the JIT compiler has seen nothing of it. */
  @TearDown
  public void check() {
    Check.that(
        result == (solver.equals("fd") ? ChocoModels.solve(problem) : byProgram()),
        "the same result from both solvers");
    engine.close();
  }
}
