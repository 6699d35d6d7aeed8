package org.tclp.bench.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.tclp.bench.internal.workload.Workload;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;

/** Measures how the cost of a derivation and of a stored answer changes with a workload's size. */
final class Scaling {
  /** At scale 1, so that the fastest run is as warm as a long one. */
  private static final int RUNS = 5;

  /**
   * A derivation is a branch that reaches a table, as a call or as an answer. Stored are the
   * answers that were saved, and the calls that became generators.
   */
  record Cost(long derivations, double nanosEach, long stored, double bytesEach) {}

  private Scaling() {}

  static void report(List<String> names, double scale, long seed) {
    System.out.println("| Workload | Derivations | ns each | Bytes an answer | Stored |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (String name : names) {
      Cost before = measure(Workload.generate(name, 1, seed), RUNS);
      Cost after = measure(Workload.generate(name, scale, seed), 1);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %,d → %,d | %,.0f → %,.0f | %,.0f → %,.0f | %,d → %,d |%n",
          name,
          before.derivations,
          after.derivations,
          before.nanosEach,
          after.nanosEach,
          before.bytesEach,
          after.bytesEach,
          before.stored,
          after.stored);
    }
  }

  static Cost measure(Workload workload, int runs) {
    long fastest = Long.MAX_VALUE;
    long bytes;
    try (Engine engine = loaded(workload, Engine.builder())) {
      engine.abolishTables();
      long withoutTables = liveBytes();
      for (int i = 0; i < runs; i++) {
        engine.abolishTables();
        long start = System.nanoTime();
        run(workload, engine);
        fastest = Math.min(fastest, System.nanoTime() - start);
      }
      bytes = liveBytes() - withoutTables;
    }
    // A listener slows a run, so the counts come from one of their own.
    Counter counter = new Counter();
    try (Engine engine = loaded(workload, Engine.builder().listener(counter))) {
      run(workload, engine);
    }
    long stored = Math.max(1, counter.stored);
    long derivations = stored + counter.covered;
    return new Cost(derivations, (double) fastest / derivations, stored, (double) bytes / stored);
  }

  private static Engine loaded(Workload workload, Engine.Builder builder) {
    Engine engine = builder.domains(workload.domain()).build();
    engine.load("workload", workload.program());
    return engine;
  }

  private static void run(Workload workload, Engine engine) {
    Check.count(engine.query(workload.query()).count(), workload.answers());
  }

  private static long liveBytes() {
    // The serial collector leaves some garbage in place, except at every fourth collection.
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least =
          Math.min(least, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    return least;
  }

  private static final class Counter implements Listener {
    long stored;
    long covered;

    @Override
    public void generatorCreated(Table generator) {
      stored++;
    }

    @Override
    public void consumerCreated(Table generator, Supplier<Literal> call) {
      covered++;
    }

    @Override
    public void answerSaved(Table generator, int answer) {
      stored++;
    }

    @Override
    public void answerDiscarded(Table generator, Supplier<Literal> answer, int coveredBy) {
      covered++;
    }

    @Override
    public void answerRepeated(Table generator, Supplier<Literal> answer, IntSupplier number) {
      covered++;
    }
  }
}
