package org.tclp.bench.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.bench.internal.chart.Charts;
import org.tclp.bench.internal.chart.Folder;
import org.tclp.bench.internal.chart.Point;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.compare.Finding;
import org.tclp.cli.internal.compare.Plan;
import org.tclp.cli.internal.compare.Provenance;
import org.tclp.cli.internal.compare.Run;
import org.tclp.cli.internal.compare.Tabular;
import org.tclp.cli.internal.compare.Trial;

/** The results of an experiment. All its files are written anew as each result comes. */
final class Records {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  /** A table for a page has no room for these. */
  private static final Set<String> DETAILS = Set.of("samples", "consumers", "discarded", "removed");

  private final Plan plan;
  private final Path out;
  private final Map<String, String> provenance = Provenance.now();
  private final Map<Run, Timing> timings = new HashMap<>();
  private List<Finding> findings = List.of();

  Records(Plan plan, Path out) {
    this.plan = plan;
    this.out = out;
  }

  /** Takes the runs with their counts. Without any, earlier files are left alone. */
  void begin(List<Finding> found) throws IOException {
    findings = found;
    if (!found.isEmpty()) {
      write();
    }
  }

  void add(Trial trial, Timing timing) throws IOException {
    timings.put(trial.run(), timing);
    write();
  }

  void show(Console console) {
    if (!findings.isEmpty()) {
      console.out().print(brief().as("text"));
      console.note(
          "tclp: wrote results.csv, results.tex, results.json, charts.svg and charts.html in "
              + out);
    }
  }

  private void write() throws IOException {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    JsonArray json = new JsonArray();
    for (Finding finding : findings) {
      Map<String, @Nullable Object> row = plan.allLabels(finding.trial().run());
      row.putAll(cells(finding));
      row.putAll(provenance);
      // As text, it would be marked to keep a spreadsheet from reading it as a date.
      row.put("date", Instant.parse(provenance.get("date")));
      rows.add(row);
      JsonObject result = json(finding);
      points.add(Point.read(result));
      if (result.has(Point.METRIC)) {
        json.add(result);
      }
    }
    Folder.write(out, "results.csv", new Tabular(rows, provenance).as("csv"));
    Folder.write(out, "results.tex", brief().as("latex"));
    Folder.write(out, "results.json", GSON.toJson(json) + "\n");
    Charts.write(points, out);
  }

  private Tabular brief() {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Finding finding : findings) {
      Map<String, @Nullable Object> row = plan.labels(finding.trial().run());
      row.putAll(cells(finding));
      row.keySet().removeAll(DETAILS);
      rows.add(row);
    }
    Map<String, String> about = plan.common();
    about.putAll(provenance);
    about.put("error", "half the width of JMH's 99.9% confidence interval");
    return new Tabular(rows, about);
  }

  /** The cells of {@code compare}, with JMH's time in place of that of one cold run. */
  private Map<String, @Nullable Object> cells(Finding finding) {
    Point point = Point.read(timed(finding));
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put("outcome", outcome(finding));
    cells.put("ms", rounded(point.score(), 4));
    cells.put("error", rounded(point.error(), 2));
    cells.put("samples", point.isTimed() ? point.samples() : null);
    finding
        .cells()
        .forEach(
            (heading, cell) -> {
              if (!cells.containsKey(heading)) {
                cells.put(heading, cell);
              }
            });
    return cells;
  }

  private static @Nullable BigDecimal rounded(double value, int digits) {
    return Double.isNaN(value) ? null : BigDecimal.valueOf(value).round(new MathContext(digits));
  }

  private String outcome(Finding finding) {
    Timing timing = timings.get(finding.trial().run());
    return timing != null
        ? timing.outcome()
        : finding.trial().succeeded() ? "not timed" : finding.trial().outcome();
  }

  private JsonObject timed(Finding finding) {
    Timing timing = timings.get(finding.trial().run());
    JsonObject result = timing == null ? null : timing.result();
    return result == null ? new JsonObject() : result.deepCopy();
  }

  /** JMH's result with the user's names for parameters, and all that is known besides. */
  private JsonObject json(Finding finding) {
    Run run = finding.trial().run();
    JsonObject result = timed(finding);
    Map<String, String> parameters = run.subject().labels();
    parameters.putAll(plan.common());
    parameters.putAll(run.settings());
    Map<String, @Nullable Object> more = cells(finding);
    more.put(Point.REMARK, result.has(Point.METRIC) ? finding.doubt() : outcome(finding));
    more.put(Point.PROVENANCE, provenance);
    result.addProperty("benchmark", ProgramBenchmark.class.getName() + ".program");
    result.add("params", GSON.toJsonTree(parameters));
    result.add(Point.OWN, GSON.toJsonTree(more));
    return result;
  }
}
