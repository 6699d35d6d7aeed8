package org.tclp.testkit;

import java.util.Iterator;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;

/** Looks for a counterexample to a law, and shrinks it. */
record Search<C>(Subject<C> subject, Law law) {
  void run(int trials, long seed) {
    Random random = new Random(seed);
    boolean exercised = false;
    for (int i = 0; i < trials; i++) {
      Example example = subject.example(random);
      try {
        exercised |= attempt(example);
      } catch (RuntimeException failure) {
        throw shrink(example, failure, seed);
      }
    }
    Assumptions.assumeTrue(exercised, "no example met the premise of this law");
  }

  /** Whether the law had anything to say of the example. */
  private boolean attempt(Example example) {
    try (Trial<C> trial = new Trial<>(subject, example)) {
      law.check(trial);
      return trial.exercised();
    }
  }

  private AssertionError shrink(Example found, RuntimeException firstFailure, long seed) {
    Example smallest = found;
    RuntimeException failure = firstFailure;
    Iterator<Example> candidates = smallest.simpler().iterator();
    while (candidates.hasNext()) {
      Example candidate = candidates.next();
      try {
        attempt(candidate);
      } catch (RuntimeException again) {
        // Another kind of failure may only mean that the simpler goal left the language.
        if (again.getClass() == failure.getClass()) {
          smallest = candidate;
          failure = again;
          candidates = smallest.simpler().iterator();
        }
      }
    }
    String what = failure instanceof Violation ? failure.getMessage() : "it threw " + failure;
    return new AssertionError(what + "\nCounterexample (seed " + seed + "):" + smallest, failure);
  }
}
