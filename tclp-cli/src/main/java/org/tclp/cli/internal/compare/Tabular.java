package org.tclp.cli.internal.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.cli.internal.Spreadsheet;

/** Rows of cells by their headings, in each format. Numbers stand to the right. */
public final class Tabular {
  private static final Map<String, String> LATEX =
      Map.of(
          "\\", "\\textbackslash{}",
          "~", "\\textasciitilde{}",
          "^", "\\textasciicircum{}",
          "<", "\\textless{}",
          ">", "\\textgreater{}",
          "|", "\\textbar{}",
          "\"", "\\texttt{\\char34}",
          "[", "{[}",
          "*", "{*}",
          "±", "$\\pm$");

  /** Between these TeX would make a dash or a mark of its own from two characters. */
  private static final Pattern LIGATURE = Pattern.compile("(?<=([-'`,]))(?=\\1)|(?<=[!?])(?=`)");

  private final List<Map<String, @Nullable Object>> rows;
  private final List<String> headings;
  private final Map<String, String> about;

  /** {@code about} is what holds of the whole table; only LaTeX has a place for it. */
  public Tabular(List<Map<String, @Nullable Object>> rows, Map<String, String> about) {
    this.rows = rows;
    this.about = about;
    headings = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
  }

  /** As {@code text}, {@code markdown}, {@code csv} or {@code latex}. */
  public String as(String format) {
    if (rows.isEmpty()) {
      return "";
    }
    Stream<String> lines =
        switch (format) {
          case "csv" -> cells(Spreadsheet::text).stream().map(Spreadsheet::row);
          case "markdown" -> markdown();
          case "latex" -> latex();
          default ->
              aligned(text -> text).stream().map(row -> String.join("  ", row).stripTrailing());
        };
    return lines.collect(Collectors.joining("\n", "", "\n"));
  }

  private Stream<String> markdown() {
    List<List<String>> lines = aligned(text -> text.replaceAll("[\\\\|<>*_`\\[\\]&]", "\\\\$0"));
    List<String> rule = new ArrayList<>();
    for (String heading : lines.get(0)) {
      rule.add("-".repeat(heading.length() - 1) + (isNumeric(rule.size()) ? ":" : "-"));
    }
    lines.add(1, rule);
    return lines.stream().map(row -> "| " + String.join(" | ", row) + " |");
  }

  /** It needs no package. */
  private Stream<String> latex() {
    List<String> lines = new ArrayList<>();
    aligned(Tabular::forLatex).forEach(row -> lines.add(String.join(" & ", row) + " \\\\"));
    lines.add(1, "\\hline");
    String columns =
        IntStream.range(0, headings.size())
            .mapToObj(i -> isNumeric(i) ? "r" : "l")
            .collect(Collectors.joining());
    lines.addAll(0, List.of("\\begin{tabular}{" + columns + "}", "\\hline"));
    lines.addAll(List.of("\\hline", "\\end{tabular}"));
    return Stream.concat(
        about.entrySet().stream()
            .map(fact -> "% " + fact.getKey() + ": " + fact.getValue().replace('\n', ' ')),
        lines.stream());
  }

  private static String forLatex(String text) {
    String escaped =
        text.codePoints()
            .mapToObj(Character::toString)
            .map(one -> "#$%&_{}".contains(one) ? "\\" + one : LATEX.getOrDefault(one, one))
            .collect(Collectors.joining());
    return LIGATURE.matcher(escaped).replaceAll("{}");
  }

  private List<List<String>> cells(UnaryOperator<String> asText) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(new ArrayList<>(headings.stream().map(asText).toList()));
    for (Map<String, @Nullable Object> row : rows) {
      List<String> line = new ArrayList<>();
      for (String heading : headings) {
        Object cell = row.get(heading);
        line.add(
            cell instanceof BigDecimal decimal
                ? decimal.toPlainString()
                : cell instanceof String text ? asText.apply(text) : Objects.toString(cell, ""));
      }
      lines.add(line);
    }
    return lines;
  }

  private List<List<String>> aligned(UnaryOperator<String> asText) {
    List<List<String>> lines = cells(asText);
    for (int i = 0; i < headings.size(); i++) {
      int width = 0;
      for (List<String> line : lines) {
        width = Math.max(width, line.get(i).length());
      }
      boolean numeric = isNumeric(i);
      for (List<String> line : lines) {
        String padding = " ".repeat(width - line.get(i).length());
        line.set(i, numeric ? padding + line.get(i) : line.get(i) + padding);
      }
    }
    return lines;
  }

  private boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(headings.get(column)) instanceof Number);
  }
}
