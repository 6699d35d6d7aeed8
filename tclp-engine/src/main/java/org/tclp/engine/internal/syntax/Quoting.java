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

  static String quote(String text, char quote) {
    StringBuilder quoted = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c >= 7 && c <= '\r') {
        quoted.append('\\').append("abtnvfr".charAt(c - 7));
      } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        quoted.append("\\x").append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append('\\');
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(quote).toString();
  }
}
