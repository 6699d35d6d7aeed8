package org.tclp.engine.internal.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A file of the library, cut at its blank lines, so that a run reads only the clauses that it may
 * call. A paragraph defines the names that begin its lines. One with a line that begins otherwise,
 * as a directive does, is always read.
 */
final class Paragraphs {
  private final List<Paragraph> unread = new ArrayList<>();

  /** The name of a line that begins with none is empty, and so is part of any text. */
  private record Paragraph(String text, List<String> names) {
    boolean isNamedIn(String goals) {
      for (String name : names) {
        if (goals.contains(name)) {
          return true;
        }
      }
      return false;
    }
  }

  Paragraphs(String file) {
    for (int start = 0, end; start < file.length(); start = end + 1) {
      end = file.indexOf("\n\n", start);
      end = end < 0 ? file.length() : end + 1;
      unread.add(paragraph(file.substring(start, end)));
    }
  }

  private static Paragraph paragraph(String text) {
    List<String> names = new ArrayList<>();
    StringBuilder clauses = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      if (!line.isEmpty() && line.charAt(0) != '%') {
        clauses.append(line).append('\n');
        if (line.charAt(0) != ' ') {
          names.add(firstName(line));
        }
      }
    }
    return new Paragraph(clauses.toString(), names);
  }

  private static String firstName(String line) {
    int end = 0;
    while (Character.isLowerCase(line.charAt(0))
        && Character.isJavaIdentifierPart(line.charAt(end))) {
      end++;
    }
    return line.substring(0, end);
  }

  /**
   * Takes out the text that defines a name, and all that it mentions, in the order of the file. A
   * name inside a longer one counts too, which does no harm.
   */
  String take(String name) {
    boolean[] taken = new boolean[unread.size()];
    Deque<String> pending = new ArrayDeque<>(List.of(name));
    while (!pending.isEmpty()) {
      String goals = pending.pop();
      for (int i = 0; i < taken.length; i++) {
        if (!taken[i] && unread.get(i).isNamedIn(goals)) {
          taken[i] = true;
          pending.push(unread.get(i).text);
        }
      }
    }
    StringBuilder text = new StringBuilder();
    for (int i = taken.length - 1; i >= 0; i--) {
      if (taken[i]) {
        text.insert(0, unread.remove(i).text);
      }
    }
    return text.toString();
  }
}
