package org.tclp.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.tclp.bench.internal.workload.Workload;
import org.tclp.engine.Engine;

/** Runs each benchmark once, for its own checks and not for its time. */
class BenchmarksTest {

  static final List<Experiment> SMALL =
      List.of(
          Experiment.of(EntailmentBenchmark.class, "variables=3"),
          Experiment.of(
              EntailmentBenchmark.class,
              "strategy=elimination,difference,z3-int",
              "density=differences"),
          Experiment.of(ReplayBenchmark.class, "scale=0.02"),
          Experiment.of(ProjectionBenchmark.class),
          Experiment.of(FiniteBenchmark.class, "solver=fd"),
          Experiment.of(
              ProgramBenchmark.class,
              "domain=rational,gaporder",
              "answers=both,keep",
              "scale=0.03"));

  private static Collection<RunResult> once(Experiment experiment) throws RunnerException {
    return new Runner(
            experiment
                .options()
                .forks(0)
                .mode(Mode.SingleShotTime)
                .warmupIterations(0)
                .measurementIterations(1)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }

  @ParameterizedTest
  @FieldSource("SMALL")
  void eachExperimentPassesItsChecks(Experiment experiment) throws RunnerException {
    assertThat(once(experiment)).isNotEmpty();
  }

  @ParameterizedTest
  @FieldSource("org.tclp.bench.internal.workload.Workload#NAMES")
  void eachWorkloadHasTheAnswersOfItsDirectAlgorithm(String name) {
    Workload workload =
        Workload.generate(name, name.matches("routes.*|cargo.*|smt.*") ? 0.15 : 0.02, 7);
    try (Engine engine = Engine.builder().domains(workload.domain()).build()) {
      engine.load(name, workload.program());
      assertThat(engine.query(workload.query()).count()).isPositive().isEqualTo(workload.answers());
    }
  }

  @Test
  void scalingCountsEachCallAndAnswerOnce() {
    String program = ":- table p/1.\np(1).\np(2).\np(X) :- p(X).\n";
    Scaling.Cost cost = Scaling.measure(new Workload("herbrand", program, "p(X)", 2), 2);
    // A generator and two answers are stored; a consumer and two repeats are not.
    assertThat(cost.stored()).isEqualTo(3);
    assertThat(cost.derivations()).isEqualTo(6);
  }

  @Test
  void aUsersProgramIsCheckedToo(@TempDir Path folder) throws IOException, RunnerException {
    Path program =
        Files.writeString(
            folder.resolve("p.pl"), ":- table p/1.\np(X) :- X #> 2.\np(X) :- X #> 1.\n?- p(X).\n");
    Path config = Files.writeString(folder.resolve("keep.properties"), "answers=keep\n");
    assertThat(
            once(
                Experiment.of(
                    ProgramBenchmark.class, "program=" + program, "config=" + config, "count=2")))
        .hasSize(1);
    assertThatThrownBy(
            () -> once(Experiment.of(ProgramBenchmark.class, "program=" + program, "count=2")))
        .isInstanceOf(RunnerException.class);
  }
}
