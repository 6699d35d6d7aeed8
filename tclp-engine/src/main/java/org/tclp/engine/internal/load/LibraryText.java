package org.tclp.engine.internal.load;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.tclp.api.term.Indicator;

/**
 * Cuts a file of the library into predicates without parsing it, so that a run reads only those
 * that it calls. A clause begins a line with its head, in canonical form and without quoted
 * arguments; its other lines are indented. A directive belongs to the clause after it.
 */
final class LibraryText {
  private LibraryText() {}

  static Map<Indicator, StringBuilder> predicates(String file) {
    Map<Indicator, StringBuilder> predicates = new HashMap<>();
    StringBuilder current = new StringBuilder();
    String directive = "";
    for (String line : file.split("\n", -1)) {
      char first = line.isEmpty() ? '%' : line.charAt(0);
      if (first == ':') {
        directive = line + "\n";
      } else if (first == ' ') {
        current.append(line).append('\n');
      } else if (first != '%') {
        Indicator head = headOf(line);
        predicates.putIfAbsent(head, new StringBuilder());
        current = Objects.requireNonNull(predicates.get(head));
        current.append(directive).append(line).append('\n');
        directive = "";
      }
    }
    return predicates;
  }

  private static Indicator headOf(String line) {
    char[] text = line.toCharArray();
    int end = 0;
    while (text[end] != '(' && text[end] != ' ' && text[end] != '.') {
      end++;
    }
    String name = text[0] == '\'' ? line.substring(1, end - 1) : line.substring(0, end);
    int arity = text[end] == '(' ? 1 : 0;
    for (int depth = arity; depth > 0; ) {
      switch (text[++end]) {
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth--;
        case ',' -> arity += depth == 1 ? 1 : 0;
        default -> {}
      }
    }
    return Indicator.of(name, arity);
  }
}
