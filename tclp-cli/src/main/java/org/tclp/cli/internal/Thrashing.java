package org.tclp.cli.internal;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/** Notices a heap so full that the collector has nearly all the time, long before it gives up. */
final class Thrashing {
  private static final double FULL = 0.85;
  private static final double COLLECTOR_SHARE = 0.9;
  private static final long WINDOW_MILLIS = 5_000;

  /** One long collection proves nothing. */
  private static final long LEAST_COLLECTIONS = 4;

  private boolean measuring;
  private long windowStart;
  private long collectingAtStart;
  private long collectionsAtStart;

  boolean isHopeless() {
    Runtime heap = Runtime.getRuntime();
    if (heap.totalMemory() - heap.freeMemory() < FULL * heap.maxMemory()) {
      measuring = false;
      return false;
    }
    long now = System.nanoTime() / 1_000_000;
    if (measuring && now - windowStart < WINDOW_MILLIS) {
      return false;
    }
    long collecting = 0;
    long collections = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      // A concurrent collector's cycles run beside the program.
      if (!collector.getName().contains("Cycles")) {
        collecting += collector.getCollectionTime();
        collections += collector.getCollectionCount();
      }
    }
    if (measuring && collections - collectionsAtStart < LEAST_COLLECTIONS) {
      return false;
    }
    boolean hopeless =
        measuring && collecting - collectingAtStart > COLLECTOR_SHARE * (now - windowStart);
    measuring = true;
    windowStart = now;
    collectingAtStart = collecting;
    collectionsAtStart = collections;
    return hopeless;
  }
}
