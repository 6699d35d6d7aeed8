package org.tclp.engine.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;

/** Numbers as text, in both directions. */
public final class Numerals {
  static final int MAX_DIGITS = 100_000;
  private static final int DIGITS_OF_LONG = 18;

  private Numerals() {}

  /** The number that a whole text spells, after any layout and a sign, or null. */
  public static @Nullable Num parse(String text) {
    Cursor cursor = new Cursor("text", text.stripLeading());
    boolean negative = !cursor.accept("+") && cursor.accept("-");
    if (!Characters.isDigit(cursor.peek(0))) {
      return null;
    }
    try {
      Num number = read(cursor);
      return cursor.peek(0) != Cursor.END ? null : negative ? negate(number) : number;
    } catch (ProgramException e) {
      if (text.length() > MAX_DIGITS) {
        throw e;
      }
      return null;
    }
  }

  /** The shortest text that reads back as the number. */
  public static String format(Num number) {
    if (!(number instanceof Real real)) {
      return number.toString();
    }
    double value = real.doubleValue();
    if (Double.isNaN(value)) {
      return "1.5NaN";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "1.0Inf";
    }
    BigDecimal decimal = real.decimal().abs();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -4 && exponent < 15) {
      return sign + withPoint(decimal);
    }
    return sign
        + withPoint(decimal.scaleByPowerOfTen(-exponent))
        + (exponent < 0 ? "e-" : "e+")
        + Math.abs(exponent);
  }

  private static String withPoint(BigDecimal decimal) {
    return decimal.toPlainString() + (decimal.scale() <= 0 ? ".0" : "");
  }

  static Num negate(Num number) {
    return number instanceof Rational exact ? exact.negate() : new Real(-number.doubleValue());
  }

  /** Reads the number that starts with the digit at the cursor. */
  static Num read(Cursor cursor) {
    int start = cursor.offset;
    if (cursor.peek(0) == '0' && cursor.accept("0'")) {
      return characterCode(cursor, start);
    }
    int prefixed =
        cursor.peek(0) != '0'
            ? 0
            : switch (cursor.peek(1)) {
              case 'x' -> 16;
              case 'o' -> 8;
              case 'b' -> 2;
              default -> 0;
            };
    if (prefixed > 0 && cursor.digit(2, prefixed) >= 0) {
      cursor.offset += 2;
      return integer(cursor, prefixed);
    }
    Rational whole = integer(cursor, 10);
    int next = cursor.peek(0);
    if (next == '\''
        && whole.isLong()
        && whole.longValue() <= Character.MAX_RADIX
        && cursor.digit(1, (int) whole.longValue()) >= 0) {
      cursor.offset++;
      return integer(cursor, (int) whole.longValue());
    }
    if (next == 'r' && Characters.isDigit(cursor.peek(1))) {
      cursor.offset++;
      Rational denominator = integer(cursor, 10);
      if (denominator.isZero()) {
        throw cursor.source.error(
            start, "illegal_number", "this fraction divides by zero; change its denominator");
      }
      return whole.divide(denominator);
    }
    boolean point = next == '.' && Characters.isDigit(cursor.peek(1));
    return point || hasExponent(cursor) ? real(cursor, start) : whole;
  }

  private static Rational characterCode(Cursor cursor, int start) {
    int code = cursor.accept("''") ? '\'' : cursor.take();
    code = code == '\\' ? cursor.escape() : code;
    if (code < 0) {
      throw cursor.source.error(start, "illegal_number", "write a character after 0', as in 0'a");
    }
    return Rational.of(code);
  }

  private static Rational integer(Cursor cursor, int radix) {
    int start = cursor.offset;
    long small = 0;
    do {
      for (int digit = cursor.digit(0, radix); digit >= 0; digit = cursor.digit(0, radix)) {
        small = small * radix + digit;
        cursor.offset++;
      }
    } while (cursor.peek(0) == '_' && cursor.digit(1, radix) >= 0 && cursor.accept("_"));
    if (radix <= 10 && cursor.offset - start <= DIGITS_OF_LONG) {
      return cursor.constants.integer(small);
    }
    return Rational.of(new BigInteger(digitsFrom(cursor, start), radix));
  }

  private static boolean hasExponent(Cursor cursor) {
    if (cursor.peek(0) != 'e' && cursor.peek(0) != 'E') {
      return false;
    }
    return Characters.isDigit(cursor.peek(cursor.peek(1) == '+' || cursor.peek(1) == '-' ? 2 : 1));
  }

  private static Real real(Cursor cursor, int start) {
    if (cursor.accept(".")) {
      skipDigits(cursor);
      if (cursor.accept("Inf")) {
        return new Real(Double.POSITIVE_INFINITY);
      }
      if (cursor.accept("NaN")) {
        return new Real(Double.NaN);
      }
    }
    boolean zero = true;
    for (int i = start; i < cursor.offset && zero; i++) {
      zero = "0._".indexOf(cursor.text.charAt(i)) >= 0;
    }
    if (hasExponent(cursor)) {
      cursor.offset += 2;
      skipDigits(cursor);
    }
    double value = Double.parseDouble(digitsFrom(cursor, start));
    if (Double.isInfinite(value) || (value == 0 && !zero)) {
      throw cursor.source.error(
          start,
          "illegal_number",
          "no float has this size; write an integer, or a fraction such as 1r3");
    }
    return new Real(value);
  }

  private static void skipDigits(Cursor cursor) {
    while (Characters.isDigit(cursor.peek(0))) {
      cursor.offset++;
    }
  }

  private static String digitsFrom(Cursor cursor, int start) {
    if (cursor.offset - start > MAX_DIGITS) {
      throw cursor.source.error(
          start,
          "illegal_number",
          "this number is past the limit of " + MAX_DIGITS + " digits; compute it with is/2");
    }
    return cursor.text.substring(start, cursor.offset).replace("_", "");
  }
}
