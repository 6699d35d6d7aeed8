package org.tclp.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.tclp.api.term.Slot;

/** The time of one entailment check between random stored constraints. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class EntailmentBenchmark extends OnRandomSystems {
  private static final int QUESTIONS = 10;

  @Param({"simplex", "filtered", "ojalgo", "auto", "z3-real"})
  public String strategy;

  @Param("0.5")
  public double yesShare;

  private final List<Question> questions = new ArrayList<>();
  private Decider decider;

  @Setup
  public void prepare() {
    decider = new Decider(strategy, plugin);
    Random random = new Random(seed);
    for (int i = 0; i < QUESTIONS; i++) {
      RandomSystem specific = newSystem(random);
      RandomSystem covering = specific.consequence(random, density);
      boolean verdict = i < Math.round(yesShare * QUESTIONS);
      RandomSystem general = verdict ? covering : covering.withoutPoint(random);
      questions.add(new Question(store(specific), store(general), Slot.first(variables), verdict));
    }
  }

  private Object store(RandomSystem system) {
    return decider.project(system.goals(), variables, variables);
  }

  @Benchmark
  @OperationsPerInvocation(QUESTIONS)
  public void entailment() {
    Question.askAll(decider.solver(), questions);
  }

  @TearDown
  public void close() {
    decider.close();
  }
}
