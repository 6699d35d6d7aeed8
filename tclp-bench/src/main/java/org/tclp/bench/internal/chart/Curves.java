package org.tclp.bench.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Time against size: a line for each rival, with its name at its end. */
final class Curves {
  private static final List<String> SIZES = List.of("size", "scale", "variables");
  private static final List<String> COLOURS =
      List.of(
          "#1f5fa8", "#c75b00", "#1d7a45", "#7a3fa8", "#8c564b", "#c2377f", "#007c89", "#555555");
  private static final int LEFT = 70;
  private static final int WIDTH = 420;
  private static final int HEIGHT = 240;

  private final String sizeKey;
  private final Svg svg;
  private final Axis sizes;
  private final Axis times;

  private Curves(String sizeKey, List<Point> timed, Svg svg) {
    this.sizeKey = sizeKey;
    this.svg = svg;
    DoubleSummaryStatistics range = timed.stream().mapToDouble(this::size).summaryStatistics();
    sizes = Axis.spanning(range.getMin(), range.getMax(), LEFT, LEFT + WIDTH);
    int top = svg.advance(2 * Svg.ROW);
    times =
        Axis.spanning(
            timed.stream().mapToDouble(Point::score).min().orElseThrow(),
            Axis.reach(timed),
            top + HEIGHT,
            top);
    svg.advance(HEIGHT + 2 * Svg.ROW);
  }

  /** Draws a chart for each subject that was timed at several sizes. */
  static void draw(List<Point> points, String unit, Svg svg) {
    Labels labels = new Labels(points);
    for (String key : SIZES) {
      List<Point> sized =
          points.stream()
              .filter(point -> point.parameters().getOrDefault(key, "").matches("\\d+(\\.\\d+)?"))
              .toList();
      Labels.group(sized, point -> labels.subject(point, key))
          .forEach(
              (subject, family) -> {
                List<Point> timed = family.stream().filter(Point::isTimed).toList();
                Map<String, List<Point>> lines = Labels.group(timed, labels::rival);
                if (lines.values().stream()
                    .anyMatch(
                        line ->
                            line.stream()
                                    .map(point -> point.parameters().get(key))
                                    .distinct()
                                    .count()
                                > 1)) {
                  svg.advance(Svg.ROW);
                  svg.paragraph(
                      "font-style='italic'",
                      "time against " + key + (subject.isEmpty() ? "" : ": " + subject));
                  Curves curves = new Curves(key, timed, svg);
                  curves.drawAxes(unit);
                  curves.drawLines(Labels.group(family, labels::rival));
                }
              });
    }
  }

  private double size(Point point) {
    return Double.parseDouble(point.parameters().getOrDefault(sizeKey, ""));
  }

  private void drawAxes(String unit) {
    for (double tick : times.ticks()) {
      svg.line(sizes.from(), times.place(tick), sizes.to(), times.place(tick), "#e8e8e8");
      svg.text(LEFT - 6, times.place(tick) + 4, "end", Svg.FAINT, Svg.number(tick));
    }
    for (double tick : sizes.ticks()) {
      svg.line(sizes.place(tick), times.from(), sizes.place(tick), times.to(), "#e8e8e8");
      svg.text(sizes.place(tick), times.from() + 16, "middle", Svg.FAINT, Svg.number(tick));
    }
    svg.text(LEFT, times.to() - 10, "start", Svg.FAINT, times.caption(unit));
    svg.text(LEFT + WIDTH / 2.0, times.from() + 32, "middle", Svg.FAINT, sizes.caption(sizeKey));
  }

  private record End(double x, double y, String name, String colour) {}

  private void drawLines(Map<String, List<Point>> lines) {
    List<End> ends = new ArrayList<>();
    lines.forEach(
        (name, all) -> {
          List<Point> line =
              all.stream()
                  .filter(Point::isTimed)
                  .sorted(Comparator.comparingDouble(this::size))
                  .toList();
          if (line.isEmpty()) {
            return;
          }
          String colour = COLOURS.get(ends.size() % COLOURS.size());
          drawLine(line, colour);
          Point last = line.get(line.size() - 1);
          String remarks =
              all.stream()
                  .map(Point::remark)
                  .filter(remark -> !remark.isEmpty())
                  .distinct()
                  .collect(Collectors.joining("; "));
          ends.add(
              new End(
                  sizes.place(size(last)),
                  times.place(last.score()),
                  name + (remarks.isEmpty() ? "" : " (" + remarks + ")"),
                  colour));
        });
    ends.removeIf(end -> end.name.isEmpty());
    drawNames(ends);
  }

  private void drawLine(List<Point> line, String colour) {
    StringJoiner path = new StringJoiner(" ");
    for (Point point : line) {
      double x = sizes.place(size(point));
      double y = times.place(point.score());
      path.add((float) x + "," + (float) y);
      svg.errorBar(point, times, x, colour);
      svg.element("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", x, y, colour);
    }
    svg.element("<polyline points='%s' fill='none' stroke='%s' stroke-width='1.8'/>", path, colour);
  }

  /** A name that would overlap the one above moves down, and a dotted line leads to it. */
  private void drawNames(List<End> ends) {
    ends.sort(Comparator.comparingDouble(End::y));
    double x = sizes.to() + 24;
    double y = 0;
    for (End end : ends) {
      y = Math.max(end.y, y + 14);
      svg.element(
          "<path d='M%.1f,%.1fL%.1f,%.1f' stroke='%s' stroke-dasharray='1 3'/>",
          end.x, end.y, x - 3, y, end.colour);
      svg.text(x, y + 4, "start", "fill='" + end.colour + "'", end.name);
    }
    svg.advance((int) Math.max(0, y - times.from() - Svg.ROW));
  }
}
