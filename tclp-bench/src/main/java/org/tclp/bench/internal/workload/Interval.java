package org.tclp.bench.internal.workload;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The ends of an interval. */
record Interval(int low, int high) {
  /** Those that lie inside no other. */
  static List<Interval> widest(Collection<Interval> intervals) {
    List<Interval> sorted = new ArrayList<>(intervals);
    sorted.sort(
        Comparator.comparingInt(Interval::low).thenComparingInt(interval -> -interval.high));
    List<Interval> widest = new ArrayList<>();
    for (Interval interval : sorted) {
      if (widest.isEmpty() || interval.high > widest.get(widest.size() - 1).high) {
        widest.add(interval);
      }
    }
    return widest;
  }
}
