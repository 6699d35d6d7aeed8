package org.tclp.explain.internal.forest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a forest in Graphviz's language, with a cluster for each tree. */
public final class Dot {
  private Dot() {}

  public static String of(Picture picture) {
    List<String> caption = new ArrayList<>(List.of(picture.title()));
    caption.addAll(picture.notes());
    StringBuilder dot = new StringBuilder("digraph forest {\n");
    dot.append("  label=").append(quoted(caption)).append(";\n  labelloc=t;\n");
    dot.append("  node [shape=box, fontname=monospace, fontsize=10];\n  edge [fontsize=9];\n");
    Map<Integer, List<Picture.Node>> trees = new LinkedHashMap<>();
    picture
        .nodes()
        .forEach(
            node -> trees.computeIfAbsent(node.table(), unused -> new ArrayList<>()).add(node));
    trees.forEach(
        (table, nodes) -> {
          dot.append(
              "  subgraph cluster_%d {\n    label=\"%s\";\n"
                  .formatted(table, table == 0 ? "query" : "generator " + table));
          nodes.forEach(
              node ->
                  dot.append(
                      "    n"
                          + node.id()
                          + " [label="
                          + quoted(lines(node))
                          + style(node)
                          + "];\n"));
          dot.append("  }\n");
        });
    for (Picture.Node node : picture.nodes()) {
      if (node.parent() != null) {
        dot.append(
            "  n"
                + node.parent()
                + " -> n"
                + node.id()
                + " [label="
                + quoted(List.of(node.step()))
                + "];\n");
      }
      List<Picture.Node> served = node.generator() == null ? null : trees.get(node.generator());
      if (served != null) {
        dot.append(
            "  n" + node.id() + " -> n" + served.get(0).id() + " [style=dashed, constraint=false");
        dot.append(node.negated() == null ? "" : ", color=red, arrowhead=tee");
        dot.append(node.kind().equals("consumer") ? ", label=\"entails\"];\n" : "];\n");
      }
    }
    return dot.append("}\n").toString();
  }

  private static List<String> lines(Picture.Node node) {
    List<String> lines = new ArrayList<>();
    switch (node.kind()) {
      case "root", "state" -> {}
      case "generator" -> lines.add("new generator " + node.generator());
      case "consumer" -> lines.add("consumer of " + node.generator());
      default -> lines.add(node.kind() + (node.answer() == null ? "" : " " + node.answer()));
    }
    if (node.negated() != null) {
      lines.add("negated");
    }
    if (node.coveredBy() != null) {
      lines.add("covered by " + node.coveredBy());
    }
    lines.addAll(node.goals());
    if (!node.store().isEmpty() || lines.isEmpty()) {
      lines.add("{" + String.join(", ", node.store()) + "}");
    }
    return lines;
  }

  private static String style(Picture.Node node) {
    return switch (node.kind()) {
      case "generator", "consumer" -> ", style=rounded";
      case "saved", "solution" -> ", peripheries=2";
      case "undefined", "delayed" -> ", peripheries=2, style=dotted";
      case "removed", "discarded", "withdrawn" -> ", style=dashed";
      case "fail" -> ", shape=plaintext";
      default -> "";
    };
  }

  /** Graphviz reads backslashes and entities in a label, so both are escaped. */
  private static String quoted(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;")
                    .replaceAll("\\p{Cntrl}", " "))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
