package org.tclp.cli.internal.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;

/** The two ways to write numbers. Either may group thousands, with the other's mark or a space. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  /** The time to read a number grows with the square of its length. */
  private static final int MAX_LENGTH = 10_000;

  private static final int MAX_SMALL_DIGITS = 18;
  private static final Pattern FRACTION = Pattern.compile("-?(?:0|[1-9]\\d*)r[1-9]\\d*");

  private final char mark;
  private final Pattern numeral;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    String group = "[" + grouping + " '\u2019\u00A0\u202F]";
    String whole = "(?:0|[1-9]\\d*+|[1-9]\\d{0,2}(?:" + group + "\\d{3})++)";
    String fraction = "[" + mark + "]\\d++";
    numeral =
        Pattern.compile(
            "[-+\u2212]?(?:%s(?:%s)?|%s)(?:[eE][-+]?\\d{1,4})?"
                .formatted(whole, fraction, fraction));
  }

  /** The exact number that the cell spells, if any. Digits after a leading zero are a code. */
  @Nullable Rational read(String cell) {
    if (isSmallNatural(cell)) {
      return Rational.of(Long.parseLong(cell));
    }
    if (cell.isEmpty() || Character.isLetter(cell.charAt(0)) || cell.length() > MAX_LENGTH) {
      return null;
    }
    if (numeral.matcher(cell).matches()) {
      return Rational.of(new BigDecimal(plain(cell)));
    }
    int bar = cell.indexOf('r');
    return bar > 0 && FRACTION.matcher(cell).matches()
        ? Rational.of(
            new BigInteger(cell.substring(0, bar)), new BigInteger(cell.substring(bar + 1)))
        : null;
  }

  private String plain(String cell) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      if (next == mark) {
        plain.append('.');
      } else if (next == '-' || next == '\u2212') {
        plain.append('-');
      } else if (Character.isLetterOrDigit(next)) {
        plain.append(next);
      }
    }
    return plain.toString();
  }

  private static boolean isSmallNatural(String cell) {
    int length = cell.length();
    if (length == 0 || length > MAX_SMALL_DIGITS || (length > 1 && cell.charAt(0) == '0')) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
