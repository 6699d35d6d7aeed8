package org.tclp.engine.internal.syntax;

import org.tclp.api.ProgramException;

/** A position in a text, and the reading of quoted characters there. */
final class Cursor {
  /** What {@link #peek} gives past the end. */
  static final int END = -1;

  /** What {@link #escape} gives for a sequence that stands for no character. */
  static final int NOTHING = -2;

  final Source source;
  final String text;
  final Constants constants;
  int offset;

  Cursor(String sourceName, String text) {
    this.source = new Source(sourceName, text);
    this.text = text;
    this.constants = new Constants(text);
  }

  int peek(int ahead) {
    int at = offset + ahead;
    if (at >= text.length()) {
      return END;
    }
    char unit = text.charAt(at);
    return Character.isHighSurrogate(unit) ? text.codePointAt(at) : unit;
  }

  int take() {
    int c = peek(0);
    offset += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean accept(String expected) {
    boolean found = text.startsWith(expected, offset);
    offset += found ? expected.length() : 0;
    return found;
  }

  /** The value of the digit that far ahead, or -1. */
  int digit(int ahead, int radix) {
    int c = peek(ahead);
    if (radix == 10) {
      return Characters.isDigit(c) ? c - '0' : -1;
    }
    return c >= 0 && c < 128 ? Character.digit(c, radix) : -1;
  }

  /** Reads what follows a backslash. */
  int escape() {
    int start = offset - 1;
    if (digit(0, 8) >= 0) {
      return code(start, 8, 0);
    }
    int c = take();
    return switch (c) {
      case 'a' -> 7;
      case 'b' -> '\b';
      case 'e' -> 27;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 's' -> ' ';
      case 't' -> '\t';
      case 'v' -> 11;
      case 'x' -> code(start, 16, 0);
      case 'u' -> code(start, 16, 4);
      case 'U' -> code(start, 16, 8);
      case '\\', '\'', '"', '`' -> c;
      case '\n' -> NOTHING;
      case 'c' -> {
        while (Characters.isLayout(peek(0))) {
          offset++;
        }
        yield NOTHING;
      }
      default -> throw badEscape(start);
    };
  }

  /** A character by its code, in exactly {@code width} digits, or in any number if that is 0. */
  private int code(int start, int radix, int width) {
    long code = 0;
    int count = 0;
    for (; digit(0, radix) >= 0 && (width == 0 || count < width); count++, offset++) {
      code = Math.min(code * radix + digit(0, radix), Integer.MAX_VALUE);
    }
    if (count < Math.max(width, 1) || code > Character.MAX_CODE_POINT) {
      throw badEscape(start);
    }
    if (width == 0) {
      accept("\\");
    }
    return (int) code;
  }

  private ProgramException badEscape(int start) {
    return source.error(
        start, "undefined_char_escape", "unknown escape sequence; write \\\\ for a backslash");
  }
}
