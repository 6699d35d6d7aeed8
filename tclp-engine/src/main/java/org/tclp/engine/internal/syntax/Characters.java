package org.tclp.engine.internal.syntax;

/** The classes of characters that the reader and the writer agree on. */
public final class Characters {
  private Characters() {}

  /** Whether it can continue a name or a variable. */
  public static boolean isAlphanumeric(int c) {
    if (c < 128) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_';
    }
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  /** Whether it can be part of a name such as {@code =<}. */
  public static boolean isSymbol(int c) {
    if (c < 128) {
      return "+-*/\\^<>=~:.?@#&$".indexOf(c) >= 0;
    }
    int type = Character.getType(c);
    return !isAlphanumeric(c)
        && (type == Character.MATH_SYMBOL
            || type == Character.CURRENCY_SYMBOL
            || type == Character.OTHER_SYMBOL);
  }

  /** Whether it only separates tokens. */
  public static boolean isLayout(int c) {
    return c < 128 ? c == ' ' || (c >= '\t' && c <= '\r') : Character.isSpaceChar(c) || c == 0xFEFF;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean startsVariable(int c) {
    return c < 128
        ? c == '_' || (c >= 'A' && c <= 'Z')
        : Character.isUpperCase(c) && isAlphanumeric(c);
  }

  static boolean startsWord(int c) {
    return c < 128 ? c >= 'a' && c <= 'z' : Character.isLetter(c) && !Character.isUpperCase(c);
  }
}
