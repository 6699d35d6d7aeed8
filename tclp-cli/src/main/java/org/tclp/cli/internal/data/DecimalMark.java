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
    if (cell.isEmpty() || Character.isLetter(cell.charAt(0)) || cell.length() > MAX_LENGTH) {
      return null;
    }
    Rational usual = readShort(cell);
    if (usual != null) {
      return usual;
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

  /** Reads the usual number, which is short and has no groups and no exponent. */
  private @Nullable Rational readShort(String cell) {
    int start = cell.startsWith("-") ? 1 : 0;
    int end = cell.length();
    int markAt = cell.indexOf(mark);
    int wholeDigits = (markAt < 0 ? end : markAt) - start;
    if (end > MAX_SMALL_DIGITS
        || wholeDigits == 0
        || markAt == end - 1
        || (wholeDigits > 1 && cell.charAt(start) == '0')) {
      return null;
    }
    long digits = 0;
    long scale = 1;
    for (int i = start; i < end; i++) {
      char next = cell.charAt(i);
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + (next - '0');
        scale *= markAt >= 0 && i > markAt ? 10 : 1;
      } else if (i != markAt) {
        return null;
      }
    }
    return Rational.of(start == 0 ? digits : -digits, scale);
  }
}
