package org.tclp.bench.internal.chart;

import java.util.List;

/** A bar for each result. Rivals share an axis, which starts at zero. */
final class Bars {
  private static final int LENGTH = 400;

  private Bars() {}

  static void draw(List<Point> points, String unit, Svg svg) {
    Labels labels = new Labels(points);
    double left =
        2 * Svg.MARGIN
            + points.stream().map(labels::rival).mapToDouble(Svg::widthOf).max().orElse(0);
    Labels.group(points, point -> labels.subject(point, ""))
        .forEach(
            (subject, rivals) -> {
              svg.advance(Svg.ROW / 2);
              svg.paragraph("font-style='italic'", subject);
              drawRivals(
                  rivals, labels, Axis.linear(Axis.reach(rivals), left, left + LENGTH), unit, svg);
            });
  }

  private static void drawRivals(
      List<Point> rivals, Labels labels, Axis axis, String unit, Svg svg) {
    int top = svg.advance(6);
    int bottom = top + rivals.size() * Svg.ROW + 4;
    for (double tick : axis.ticks()) {
      svg.line(axis.place(tick), top, axis.place(tick), bottom, tick == 0 ? "#888" : "#e8e8e8");
      svg.text(axis.place(tick), bottom + 13, "middle", Svg.FAINT, Svg.number(tick));
    }
    svg.text(axis.to() + 30, bottom + 13, "start", Svg.FAINT, unit);
    boolean countsDiffer =
        rivals.stream().filter(Point::isTimed).map(Point::answers).distinct().count() > 1;
    for (Point point : rivals) {
      int baseline = svg.advance(Svg.ROW) - 3;
      svg.text(axis.from() - 6, baseline, "end", Svg.PLAIN, labels.rival(point));
      double end = point.isTimed() ? drawBar(point, axis, baseline, svg) : axis.from() + 6;
      String remark = remark(point, countsDiffer);
      if (!remark.isEmpty()) {
        svg.text(end, baseline, "start", Svg.ALARM, remark);
      }
    }
    svg.advance(Svg.ROW);
  }

  /** Gives where its figure ends. */
  private static double drawBar(Point point, Axis axis, int baseline, Svg svg) {
    svg.element(
        "<rect x='%.1f' y='%d' width='%.1f' height='13' fill='#8db4e2'/>",
        axis.from(), baseline - 11, axis.place(point.score()) - axis.from());
    svg.errorBar(point, axis, baseline - 4.5, "#222");
    String figure =
        Svg.number(point.score())
            + (Double.isNaN(point.error()) ? "" : " ± " + Svg.number(point.error()));
    double start = axis.place(point.high()) + 6;
    svg.text(start, baseline, "start", Svg.PLAIN, figure);
    return start + Svg.widthOf(figure) + 8;
  }

  private static String remark(Point point, boolean countsDiffer) {
    if (!countsDiffer || !point.isTimed()) {
      return point.remark();
    }
    return point.answers()
        + (point.answers() == 1 ? " answer" : " answers")
        + (point.remark().isEmpty() ? "" : "; " + point.remark());
  }
}
