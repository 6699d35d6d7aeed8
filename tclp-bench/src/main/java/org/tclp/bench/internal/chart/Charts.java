package org.tclp.bench.internal.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Draws each benchmark as bars and, where it has several sizes, as time against size. */
public final class Charts {
  private Charts() {}

  /** Writes {@code charts.svg} and {@code charts.html}. */
  public static void write(List<Point> points, Path out) throws IOException {
    String svg = svg(points);
    Folder.write(out, "charts.svg", svg);
    Folder.write(
        out,
        "charts.html",
        "<!DOCTYPE html>\n<html lang='en'><meta charset='utf-8'><title>tclp benchmarks</title>\n"
            + svg);
  }

  public static String svg(List<Point> points) {
    Svg svg = new Svg();
    Labels.group(points, Point::benchmark)
        .forEach(
            (benchmark, results) -> {
              String unit =
                  results.stream().filter(Point::isTimed).map(Point::unit).findFirst().orElse("");
              svg.advance(Svg.MARGIN);
              svg.paragraph("font-weight='bold' font-size='15'", benchmark);
              Bars.draw(results, unit, svg);
              Curves.draw(results, unit, svg);
            });
    svg.advance(Svg.ROW);
    svg.paragraph(
        Svg.FAINT,
        "Means, with JMH's 99.9% confidence intervals. An arrowhead marks one that goes beyond the axis.");
    points.stream()
        .map(Point::provenance)
        .distinct()
        .forEach(line -> svg.paragraph(Svg.FAINT, line));
    return svg.toString();
  }
}
