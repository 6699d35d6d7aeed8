package org.tclp.bench.internal;

/** A benchmark that gets a wrong result fails instead of giving a time. */
final class Check {
  private Check() {}

  static void that(boolean holds, String expected) {
    if (!holds) {
      throw new IllegalStateException("wrong result: expected " + expected);
    }
  }

  static void count(long actual, long expected) {
    that(actual == expected, expected + " answers, not " + actual);
  }
}
