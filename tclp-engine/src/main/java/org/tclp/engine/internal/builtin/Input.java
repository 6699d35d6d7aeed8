package org.tclp.engine.internal.builtin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.TermReader;

/** A stream that is read from: a whole text, or a terminal that gives one line after another. */
final class Input {
  static final int END = -1;

  private final String name;
  private @Nullable InputStream more;
  private String text;
  private @Nullable TermReader reader;
  private int offset;

  Input(String name, String text, @Nullable InputStream more) {
    this.name = name;
    this.text = text;
    this.more = more;
  }

  int peek() {
    if (offset == text.length()) {
      fetchLine();
    }
    return offset < text.length() ? text.codePointAt(offset) : END;
  }

  int take() {
    int c = peek();
    offset += c == END ? 0 : Character.charCount(c);
    return c;
  }

  /** The next line without its ending, or null at the end. */
  @Nullable String line() {
    if (peek() == END) {
      return null;
    }
    StringBuilder line = new StringBuilder();
    for (int c = take(); c != END && c != '\n'; c = take()) {
      line.appendCodePoint(c);
    }
    return line.toString();
  }

  /** The next term, or null at the end. */
  @Nullable ReadTerm term(Database program) {
    Operators operators = program.operators();
    while (more != null && !new TermReader(name, text.substring(offset), operators).hasFullStop()) {
      fetchLine();
    }
    TermReader terms = reader == null ? new TermReader(name, text, operators) : reader;
    reader = terms;
    terms.moveTo(offset);
    terms.setDoubleQuotes(program.doubleQuotes());
    try {
      return terms.next();
    } finally {
      offset = terms.offset();
    }
  }

  /** Reads no further than the line's end, which leaves the rest to whoever shares the terminal. */
  private void fetchLine() {
    InputStream source = more;
    if (source == null) {
      return;
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int b = 0; b != '\n' && more != null; ) {
        b = source.read();
        if (b < 0) {
          more = null;
        } else if (b != '\r') {
          line.write(b);
        }
      }
    } catch (IOException e) {
      throw Output.failure(e);
    }
    text = text.substring(offset) + line.toString(StandardCharsets.UTF_8);
    offset = 0;
    reader = null;
  }
}
