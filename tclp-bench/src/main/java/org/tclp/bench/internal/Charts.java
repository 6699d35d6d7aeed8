package org.tclp.bench.internal;

import com.google.common.html.HtmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Draws JMH's JSON as SVG: for each benchmark, a dot and its error bar for each run. */
final class Charts {
  /** What is compared comes last in a label, so that rivals stand next to each other. */
  private static final List<String> RIVALS =
      List.of("strategy", "domain", "answers", "calls", "order");

  private static final int LABELS = 440;
  private static final int PLOT = 420;
  private static final int WIDTH = LABELS + PLOT + 130;
  private static final int ROW = 17;

  private record Run(Map<String, String> parameters, double score, double error, String unit) {}

  private final StringBuilder svg = new StringBuilder();
  private int top;

  private Charts() {}

  static String svg(String json) {
    Map<String, List<Run>> byBenchmark = new LinkedHashMap<>();
    for (JsonElement element : JsonParser.parseString(json).getAsJsonArray()) {
      String name = element.getAsJsonObject().get("benchmark").getAsString();
      byBenchmark
          .computeIfAbsent(name.substring(name.lastIndexOf('.') + 1), unused -> new ArrayList<>())
          .add(read(element.getAsJsonObject()));
    }
    Charts charts = new Charts();
    byBenchmark.forEach(charts::draw);
    return "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n"
        .formatted(WIDTH, charts.top, charts.svg);
  }

  static String page(String svg) {
    return """
        <!DOCTYPE html>
        <html lang="en"><meta charset="utf-8"><title>tclp benchmarks</title>
        <body style="font-family: sans-serif"><h1>tclp benchmarks</h1>
        <p>Each dot is a mean, and its bar is JMH's 99.9% confidence interval. Scales are logarithmic.
        """
        + svg;
  }

  private static Run read(JsonObject result) {
    Map<String, String> parameters =
        new TreeMap<>(
            Comparator.<String, Integer>comparing(RIVALS::indexOf)
                .thenComparing(Comparator.reverseOrder()));
    if (result.has("params")) {
      result
          .getAsJsonObject("params")
          .asMap()
          .forEach((key, value) -> parameters.put(key, value.getAsString()));
    }
    JsonObject metric = result.getAsJsonObject("primaryMetric");
    double error = metric.get("scoreError").getAsDouble();
    return new Run(
        parameters,
        metric.get("score").getAsDouble(),
        Double.isNaN(error) ? 0 : error,
        metric.get("scoreUnit").getAsString());
  }

  private void draw(String benchmark, List<Run> runs) {
    double least = Math.floor(Math.log10(runs.stream().mapToDouble(Run::score).min().orElse(1)));
    double most = Math.floor(Math.log10(runs.stream().mapToDouble(Run::score).max().orElse(1))) + 1;
    DoubleUnaryOperator across =
        value ->
            LABELS
                + PLOT
                    * Math.min(
                        1,
                        Math.max(
                            0,
                            (Math.log10(Math.max(value, Double.MIN_NORMAL)) - least)
                                / (most - least)));
    top += 2 * ROW;
    text(
        8, "start", "font-weight='bold' font-size='15'", benchmark + " (" + runs.get(0).unit + ")");
    Map<String, List<Run>> groups = new LinkedHashMap<>();
    runs.forEach(
        run ->
            groups.computeIfAbsent(label(run, runs, false), unused -> new ArrayList<>()).add(run));
    int height = (runs.size() + groups.size()) * ROW;
    for (double decade = least; decade <= most; decade++) {
      double x = across.applyAsDouble(Math.pow(10, decade));
      text(x, "middle", "fill='#555'", number(Math.pow(10, decade)));
      element(
          "<line x1='%.1f' x2='%.1f' y1='%d' y2='%d' stroke='#ddd'/>",
          x, x, top + 4, top + height + 4);
    }
    groups.forEach(
        (heading, group) -> {
          top += ROW;
          text(8, "start", "font-style='italic'", heading);
          for (Run run : group) {
            top += ROW;
            text(LABELS - 10, "end", "", label(run, runs, true));
            element(
                "<line x1='%.1f' x2='%.1f' y1='%d' y2='%d' stroke='#1f5fa8' stroke-width='2'/>",
                across.applyAsDouble(run.score - run.error),
                across.applyAsDouble(run.score + run.error),
                top - 4,
                top - 4);
            element(
                "<circle cx='%.1f' cy='%d' r='3.5' fill='#1f5fa8'/>",
                across.applyAsDouble(run.score), top - 4);
            text(LABELS + PLOT + 10, "start", "", number(run.score) + " ± " + number(run.error));
          }
        });
    top += ROW;
  }

  /** The parameters in which a run differs from some other: the rivals, or the rest. */
  private static String label(Run run, List<Run> all, boolean rivals) {
    StringJoiner label = new StringJoiner(", ");
    run.parameters.forEach(
        (key, value) -> {
          boolean varies = all.stream().anyMatch(other -> !value.equals(other.parameters.get(key)));
          boolean unset =
              value.equals(Parameter.NONE) || (key.equals("constraints") && value.equals("0"));
          if (varies && !unset && RIVALS.contains(key) == rivals) {
            label.add(key + " " + value);
          }
        });
    return label.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private void text(double x, String anchor, String style, String content) {
    element(
        "<text x='%.1f' y='%d' text-anchor='%s' %s>%s</text>",
        x, top, anchor, style, HtmlEscapers.htmlEscaper().escape(content));
  }

  @FormatMethod
  private void element(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
