package org.tclp.cli.internal.compare;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Output;
import org.tclp.cli.internal.Spreadsheet;

/** The table of trials, in each format. */
final class Report {
  /** Each column's heading, and the count that it shows. */
  private static final List<Map.Entry<String, String>> COUNTS =
      List.of(
          Map.entry("ms", "query milliseconds"),
          Map.entry("answers", "answers"),
          Map.entry("generators", "generators"),
          Map.entry("consumers", "consumers"),
          Map.entry("saved", "answers saved"),
          Map.entry("discarded", "answers discarded"),
          Map.entry("removed", "answers removed"),
          Map.entry("checks", "entailment checks"));

  private final List<String> keys;
  private final List<Trial> trials;
  private final Map<Trial, Verdict> verdicts;

  Report(List<String> keys, List<Trial> trials, Map<Trial, Verdict> verdicts) {
    this.keys = keys;
    this.trials = trials;
    this.verdicts = verdicts;
  }

  void print(String format, Console console) {
    switch (format) {
      case "json" -> console.out().println(json());
      case "csv" -> {
        for (List<String> row : cells(Spreadsheet::text)) {
          console.out().println(Spreadsheet.row(row));
        }
      }
      case "markdown" -> printMarkdown(console.out());
      default ->
          align(cells(text -> text))
              .forEach(row -> console.out().println(String.join("  ", row).stripTrailing()));
    }
    for (Trial trial : trials) {
      if (trial.failed()) {
        console.note("with " + trial.settings() + ":\n" + trial.report());
      }
    }
  }

  private void printMarkdown(Output out) {
    List<List<String>> rows =
        align(cells(text -> text.replaceAll("[\\\\|<>*_`\\[\\]&]", "\\\\$0")));
    List<String> rule = new ArrayList<>();
    for (String heading : rows.get(0)) {
      rule.add("-".repeat(heading.length() - 1) + (isCount(rule.size()) ? ":" : "-"));
    }
    rows.add(1, rule);
    rows.forEach(row -> out.println("| " + String.join(" | ", row) + " |"));
  }

  private List<List<String>> cells(UnaryOperator<String> asText) {
    List<String> headings = new ArrayList<>();
    keys.forEach(
        key -> headings.add(asText.apply(key.equals("answers") ? "answer strategy" : key)));
    headings.add("outcome");
    COUNTS.forEach(column -> headings.add(column.getKey()));
    headings.add("versus precise");
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (Trial trial : trials) {
      List<String> row = new ArrayList<>();
      keys.forEach(key -> row.add(asText.apply(trial.settings().getOrDefault(key, ""))));
      row.add(trial.outcome());
      COUNTS.forEach(column -> row.add(Objects.toString(count(trial, column.getValue()), "")));
      row.add(Objects.toString(verdict(trial), ""));
      rows.add(row);
    }
    return rows;
  }

  private List<List<String>> align(List<List<String>> rows) {
    for (int i = 0; i < rows.get(0).size(); i++) {
      int width = 0;
      for (List<String> row : rows) {
        width = Math.max(width, row.get(i).length());
      }
      for (List<String> row : rows) {
        String padding = " ".repeat(width - row.get(i).length());
        row.set(i, isCount(i) ? padding + row.get(i) : row.get(i) + padding);
      }
    }
    return rows;
  }

  private boolean isCount(int column) {
    return column > keys.size() && column <= keys.size() + COUNTS.size();
  }

  private String json() {
    List<Map<String, @Nullable Object>> objects = new ArrayList<>();
    for (Trial trial : trials) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      object.put("settings", trial.settings());
      object.put("outcome", trial.outcome());
      COUNTS.forEach(column -> object.put(column.getKey(), count(trial, column.getValue())));
      object.put("versus precise", verdict(trial));
      object.put("warnings", trial.caveats());
      object.put("message", trial.failed() ? trial.report() : null);
      objects.add(object);
    }
    return new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .serializeNulls()
        .create()
        .toJson(objects);
  }

  private static @Nullable Long count(Trial trial, String name) {
    return trial.failed() ? null : trial.counts().get(name);
  }

  private @Nullable String verdict(Trial trial) {
    Verdict verdict = verdicts.get(trial);
    return verdict == null ? null : verdict.label();
  }
}
