package org.tclp.testkit;

import java.util.Iterator;
import java.util.Random;

/** Looks for a counterexample to a law, and shrinks it. */
record Search<C>(Subject<C> subject, Law law, Premise premise) {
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
    if (!exercised) {
      throw new AssertionError(
          """
          None of %d examples (seed %d) exercised this law, so it has checked nothing.
          %s. If such goals are rare, raise trials().
          If the law cannot apply to the domain, override it and mark it @Disabled with the reason."""
              .formatted(trials, seed, premise.advice));
    }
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
