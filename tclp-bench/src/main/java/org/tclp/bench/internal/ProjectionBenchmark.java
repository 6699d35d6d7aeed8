package org.tclp.bench.internal;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The time to post a random system and project it onto half of its variables. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ProjectionBenchmark extends OnRandomSystems {
  private static final int SYSTEMS = 5;

  @Param({"rational", "z3-real"})
  public String domain;

  private final List<RandomSystem> systems = new ArrayList<>();
  private final List<List<Struct>> goals = new ArrayList<>();
  private final Object[] results = new Object[SYSTEMS];
  private Decider decider;

  @Setup
  public void prepare() {
    decider = new Decider(domain, plugin);
    Random random = new Random(seed);
    for (int i = 0; i < SYSTEMS; i++) {
      systems.add(newSystem(random));
      goals.add(systems.get(i).goals());
    }
  }

  @Benchmark
  @OperationsPerInvocation(SYSTEMS)
  public void projection() {
    Arrays.setAll(results, i -> decider.project(goals.get(i), variables, variables / 2));
  }

  /** A point is in the projection exactly if the system can be satisfied with those values. */
  @TearDown
  public void check() {
    Random random = new Random(seed);
    Solver<Object> solver = decider.solver();
    for (int i = 0; i < SYSTEMS * SYSTEMS * SYSTEMS; i++) {
      RandomSystem system = systems.get(i % SYSTEMS);
      Term[] probe = new Term[variables / 2];
      Arrays.setAll(probe, slot -> system.point()[slot].add(Rational.of(random.nextInt(31) - 15)));
      boolean inside = solver.entails(solver.unconstrained(), results[i % SYSTEMS], probe);
      Check.that(
          inside == decider.isSatisfiable(goals.get(i % SYSTEMS), variables, probe),
          "an exact projection");
    }
    decider.close();
  }
}
