package org.tclp.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tclp.bench.internal.chart.Charts;
import org.tclp.bench.internal.chart.Point;

class ChartsTest {
  private static String result(String parameters, double score, double error, int answers) {
    return "{benchmark: 'a.b', params: {%s}, primaryMetric: {score: %s, scoreError: %s, scoreUnit: 'ms/op'}, secondaryMetrics: {answers: {rawData: [[%d]]}}}"
        .formatted(parameters, score, error, answers);
  }

  private static String draw(String... results) {
    return Charts.svg(Point.readAll("[" + String.join(",", results) + "]"));
  }

  private static double height(String svg, String text) {
    Matcher place = Pattern.compile("y='([\\d.]+)'[^>]*>" + text + "<").matcher(svg);
    assertThat(place.find()).as(text).isTrue();
    return Double.parseDouble(place.group(1));
  }

  @Test
  void usersTextStaysText() {
    assertThat(
            draw(
                result("query: '<script>'", 12.5, 2, 1), result("query: 'p'", 12.5, Double.NaN, 1)))
        .contains("&lt;script&gt;", "12.5 ± 2")
        .doesNotContain("<script>", "NaN");
  }

  @Test
  void anErrorBarIsWholeOrMarkedAtEachEndThatIsCut() {
    assertThat(draw(result("", 9, 8, 1))).doesNotContain("clipped");
    assertThat(draw(result("order: 'a'", 1, 2, 1), result("order: 'b'", 9, 1, 1)))
        .containsOnlyOnce("clipped");
    assertThat(draw(result("", 1, 50, 1)).split("clipped")).hasSize(3);
  }

  @Test
  void aBarHasItsLabelAndAnOddCountBesideIt() {
    String svg = draw(result("domain: 'a'", 3, 1, 2), result("domain: 'b'", 7, 1, 1));
    assertThat(height(svg, "domain a"))
        .isEqualTo(height(svg, "3 ± 1"))
        .isEqualTo(height(svg, "2 answers"));
    assertThat(height(svg, "domain b"))
        .isEqualTo(height(svg, "7 ± 1"))
        .isEqualTo(height(svg, "1 answer"));
    assertThat(draw(result("domain: 'a'", 3, 1, 2), result("domain: 'b'", 7, 1, 2)))
        .doesNotContain("answer", "polyline");
  }

  @Test
  void severalSizesGiveALineForEachRival() {
    String svg =
        draw(
            result("size: 10, order: 'a'", 1, 0.1, 1),
            result("size: 20, order: 'a'", 100, 1, 1),
            result("size: 10, order: 'b'", 2, 0.1, 1),
            result("size: 20, order: 'b'", 4, 1, 1));
    assertThat(svg.split("<polyline")).hasSize(3);
    assertThat(svg).contains("time against size", "ms/op (logarithmic)");
  }
}
