package org.tclp.bench.internal;

import java.util.Random;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters of a benchmark whose inputs are {@link RandomSystem}s. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public abstract class OnRandomSystems {
  @Param("4")
  public int variables;

  /** By default, twice the variables. */
  @Param("0")
  public int constraints;

  @Param("0.5")
  public String density;

  @Param("1")
  public long seed;

  @Param(Parameter.NONE)
  public String plugin;

  final RandomSystem newSystem(Random random) {
    return RandomSystem.of(
        random, variables, constraints > 0 ? constraints : 2 * variables, density);
  }
}
