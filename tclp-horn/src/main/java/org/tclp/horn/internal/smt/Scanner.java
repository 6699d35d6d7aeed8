package org.tclp.horn.internal.smt;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Text;

/** Finds where the S-expressions of an SMT-LIB text start and end. */
final class Scanner {
  /** A part of the text, from {@code start} to just before {@code end}. */
  record Span(int start, int end) {}

  private final String source;
  private final String text;

  Scanner(String source, String text) {
    this.source = source;
    this.text = text;
  }

  /** The expressions of the whole text. */
  List<Span> commands() {
    return between(0, text.length());
  }

  /** The expressions within a list. */
  List<Span> items(Span list) {
    if (text.charAt(list.start) != '(') {
      throw error(list.start, "expected '('");
    }
    return between(list.start + 1, list.end - 1);
  }

  /** The tokens of an expression, parentheses included. */
  List<Span> tokens(Span expression) {
    List<Span> tokens = new ArrayList<>();
    for (int at = expression.start; at < expression.end; at = skipLayout(endOfToken(at))) {
      tokens.add(new Span(at, endOfToken(at)));
    }
    return tokens;
  }

  String text(Span span) {
    return text.substring(span.start, span.end);
  }

  private List<Span> between(int from, int to) {
    List<Span> spans = new ArrayList<>();
    int depth = 0;
    int start = from;
    for (int at = skipLayout(from); at < to; at = skipLayout(at)) {
      start = depth == 0 ? at : start;
      char first = text.charAt(at);
      depth += first == '(' ? 1 : first == ')' ? -1 : 0;
      if (depth < 0) {
        throw error(at, "this ')' closes nothing");
      }
      at = endOfToken(at);
      if (depth == 0) {
        spans.add(new Span(start, at));
      }
    }
    if (depth > 0) {
      throw error(start, "this '(' is never closed");
    }
    return spans;
  }

  private int skipLayout(int from) {
    boolean comment = false;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == ';' || (comment && c != '\n');
      if (!comment && !Character.isWhitespace(c)) {
        return at;
      }
    }
    return text.length();
  }

  private int endOfToken(int start) {
    char first = text.charAt(start);
    if (first == '(' || first == ')') {
      return start + 1;
    }
    if (first == '"' || first == '|') {
      int close = text.indexOf(first, start + 1);
      if (close < 0) {
        throw error(start, "this " + first + " is never closed");
      }
      return close + 1;
    }
    int end = start + 1;
    while (end < text.length() && "()\"|; \t\r\n".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  ProgramException error(int offset, String message) {
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return error(line, offset - text.lastIndexOf('\n', offset - 1), message);
  }

  ProgramException error(int line, int column, String message) {
    return ProgramException.error(Struct.of("syntax_error", new Text(message)), message)
        .at(new Place(source, line, column, text));
  }
}
