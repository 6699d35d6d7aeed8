package org.tclp.engine.internal.syntax;

import java.util.Locale;

/** Puts names and strings in quotes, so that they read back. */
final class Quoting {
  private Quoting() {}

  /** The name, in quotes if it needs them. */
  static String atom(String name) {
    return isBare(name) ? name : quote(name, '\'');
  }

  private static boolean isBare(String name) {
    if (name.isEmpty() || name.equals(".") || name.startsWith("/*")) {
      return false;
    }
    boolean word = Characters.startsWord(name.codePointAt(0));
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (word ? !Characters.isAlphanumeric(c) : !Characters.isSymbol(c)) {
        return name.equals("[]") || name.equals("{}") || name.equals("!") || name.equals(";");
      }
    }
    return true;
  }

  private static boolean isUnprintable(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  static String quote(String text, char quote) {
    StringBuilder quoted = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == quote || c == '\\') {
        quoted.append('\\').appendCodePoint(c);
      } else if (c >= 7 && c <= '\r') {
        quoted.append('\\').append("abtnvfr".charAt(c - 7));
      } else if (isUnprintable(c)) {
        quoted.append("\\x").append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append('\\');
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append(quote).toString();
  }
}
