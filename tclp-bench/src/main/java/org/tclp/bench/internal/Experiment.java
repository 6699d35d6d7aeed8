package org.tclp.bench.internal;

import java.util.List;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * A benchmark over some values of its parameters.
 *
 * @param parameters each as {@code name=value,value}
 */
record Experiment(Class<?> benchmark, List<String> parameters) {
  private static final String STRATEGIES = "strategy=simplex,filtered,ojalgo,auto";

  /** The quick set: one question each, as few runs as answer it. */
  static final List<Experiment> QUICK =
      List.of(
          of(EntailmentBenchmark.class, STRATEGIES + ",elimination,z3-real", "variables=3"),
          of(EntailmentBenchmark.class, STRATEGIES, "variables=8,12"),
          of(
              EntailmentBenchmark.class,
              "strategy=simplex,filtered,ojalgo",
              "variables=8",
              "constraints=32"),
          of(
              EntailmentBenchmark.class,
              "strategy=simplex,filtered,ojalgo",
              "variables=12",
              "density=1"),
          of(EntailmentBenchmark.class, "strategy=simplex,filtered", "variables=8", "yesShare=0,1"),
          of(
              EntailmentBenchmark.class,
              "strategy=simplex,auto,difference,z3-int",
              "variables=8",
              "density=" + RandomSystem.DIFFERENCES),
          of(ReplayBenchmark.class),
          of(ProjectionBenchmark.class, "domain=rational,z3-real", "variables=6"),
          of(
              ProjectionBenchmark.class,
              "domain=rational,difference,z3-int",
              "variables=6",
              "density=" + RandomSystem.DIFFERENCES),
          of(ProgramBenchmark.class, "domain=rational,gaporder,difference,z3-int"),
          of(ProgramBenchmark.class, "answers=both,discard,remove,keep", "scale=0.1"),
          of(
              ProgramBenchmark.class,
              "program=routes-right",
              "calls=entailment,equivalence",
              "scale=0.4"));

  static Experiment of(Class<?> benchmark, String... parameters) {
    return new Experiment(benchmark, List.of(parameters));
  }

  ChainedOptionsBuilder options() {
    ChainedOptionsBuilder options =
        new OptionsBuilder().include(benchmark.getName()).shouldFailOnError(true);
    for (String parameter : parameters) {
      int equals = parameter.indexOf('=');
      options.param(parameter.substring(0, equals), parameter.substring(equals + 1).split(",", -1));
    }
    return options;
  }
}
