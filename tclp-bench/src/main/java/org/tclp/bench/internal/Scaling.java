package org.tclp.bench.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.tclp.bench.internal.workload.Workload;
import org.tclp.engine.Engine;
import org.tclp.engine.event.Listener;
import org.tclp.engine.event.Literal;
import org.tclp.engine.event.Table;

/** Measures how the cost of a derivation and of a stored answer changes with a workload's size. */
final class Scaling {
  /** At scale 1, so that the fastest run is as warm as a long one. */
  private static final int RUNS = 3;

  /** A derivation is a branch that reaches a table, to be saved or discarded. */
  private record Cost(long derivations, double nanosEach, double bytesEach) {}

  private Scaling() {}

  static void report(List<String> names, double scale, long seed) {
    System.out.println("| Workload | Derivations | ns each | Bytes an answer |\n|---|--:|--:|--:|");
    for (String name : names) {
      Workload small = Workload.generate(name, 1, seed);
      Cost before = measure(small, RUNS);
      Cost after = measure(Workload.generate(name, scale, seed), 1);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %,d → %,d | %,.0f → %,.0f | %,.0f → %,.0f |%n",
          name,
          before.derivations,
          after.derivations,
          before.nanosEach,
          after.nanosEach,
          before.bytesEach,
          after.bytesEach);
    }
  }

  private static Cost measure(Workload workload, int runs) {
    Counter counter = new Counter();
    try (Engine engine = Engine.builder().domains(workload.domain()).listener(counter).build()) {
      engine.load("workload", workload.program());
      engine.abolishTables();
      long withoutTables = liveBytes();
      long fastest = Long.MAX_VALUE;
      for (int i = 0; i < runs; i++) {
        engine.abolishTables();
        long start = System.nanoTime();
        Check.count(engine.query(workload.query()).count(), workload.answers());
        fastest = Math.min(fastest, System.nanoTime() - start);
      }
      long saved = Math.max(1, counter.saved / runs);
      long derivations = saved + counter.discarded / runs;
      return new Cost(
          derivations,
          (double) fastest / derivations,
          (double) (liveBytes() - withoutTables) / saved);
    }
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Unlike the engine's statistics, it keeps no table alive. */
  private static final class Counter implements Listener {
    long saved;
    long discarded;

    @Override
    public void answerSaved(Table generator, int answer) {
      saved++;
    }

    @Override
    public void answerDiscarded(Table generator, Supplier<Literal> answer, int coveredBy) {
      discarded++;
    }
  }
}
