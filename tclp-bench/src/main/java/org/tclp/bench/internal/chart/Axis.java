package org.tclp.bench.internal.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Maps values to places. Its ends are round numbers, the first and last of its ticks. */
record Axis(List<Double> ticks, boolean logarithmic, double from, double to) {
  private static final int MOST_STEPS = 6;

  /** Values further apart than this factor would crowd at one end of a linear axis. */
  private static final double WIDE = 30;

  /** From zero to at least that value. */
  static Axis linear(double most, double from, double to) {
    double end = most > 0 ? most : 1;
    double decade = Math.pow(10, Math.floor(Math.log10(end / MOST_STEPS)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(one -> one * decade)
            .filter(one -> one * MOST_STEPS >= end)
            .findFirst()
            .orElse(end);
    return new Axis(
        IntStream.rangeClosed(0, (int) Math.ceil(end / step)).mapToObj(i -> i * step).toList(),
        false,
        from,
        to);
  }

  /** Logarithmic if the values are far apart. */
  static Axis spanning(double least, double most, double from, double to) {
    if (least <= 0 || most < WIDE * least) {
      return linear(most, from, to);
    }
    IntStream powers =
        IntStream.rangeClosed(
            (int) Math.floor(Math.log10(least)), (int) Math.ceil(Math.log10(most)));
    return new Axis(powers.mapToObj(power -> Math.pow(10, power)).toList(), true, from, to);
  }

  /** How far an axis must reach: past each error bar, unless that would dwarf the means. */
  static double reach(List<Point> points) {
    double slowest =
        points.stream().filter(Point::isTimed).mapToDouble(Point::score).max().orElse(1);
    return Math.min(
        2 * slowest,
        points.stream().filter(Point::isTimed).mapToDouble(Point::high).max().orElse(1));
  }

  boolean holds(double value) {
    return value >= ticks.get(0) && value <= ticks.get(ticks.size() - 1);
  }

  /** A value beyond an end is at that end. */
  double place(double value) {
    double least = ticks.get(0);
    double most = ticks.get(ticks.size() - 1);
    double held = Math.max(least, Math.min(most, value));
    return from
        + (to - from)
            * (logarithmic ? Math.log(held / least) / Math.log(most / least) : held / most);
  }

  String caption(String quantity) {
    return quantity + (logarithmic ? " (logarithmic)" : "");
  }
}
