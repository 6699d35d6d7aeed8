package org.tclp.bench.internal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.tclp.bench.internal.workload.Workload;

/** The time of one entailment check, of those that a real run has asked. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ReplayBenchmark {
  private static final int QUESTIONS = 200;

  @Param({"simplex", "elimination", "filtered", "ojalgo", "auto", "z3-real"})
  public String strategy;

  @Param("mutex")
  public String workload;

  @Param("0.1")
  public double scale;

  @Param("1")
  public long seed;

  @Param(Parameter.NONE)
  public String plugin;

  private Decider decider;
  private List<Question> questions;

  @Setup
  public void record() {
    decider = new Decider(strategy, plugin);
    questions = Recorder.sample(Workload.generate(workload, scale, seed), QUESTIONS, decider);
  }

  @Benchmark
  @OperationsPerInvocation(QUESTIONS)
  public void replay() {
    Question.askAll(decider.solver(), questions);
  }

  @TearDown
  public void close() {
    decider.close();
  }
}
