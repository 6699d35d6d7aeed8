package org.tclp.engine.internal.builtin;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.arithmetic.Arithmetic;
import org.tclp.engine.internal.syntax.TermWriter.Option;

/** Fills in one template of {@code format/2}. */
final class Format {
  private static final int ABSENT = -1;
  private static final int MAX_COUNT = 10_000_000;
  private static final int DEFAULT_DIGITS = 6;
  private static final int DEFAULT_WIDTH = 8;

  private final String template;
  private final Iterator<Term> arguments;
  private final BiFunction<Term, Set<Option>, String> writer;
  private final Columns text;
  private int offset;

  /** The text is to start at that column of its line. */
  Format(
      String template,
      List<Term> arguments,
      BiFunction<Term, Set<Option>, String> writer,
      int column) {
    this.template = template;
    this.arguments = arguments.iterator();
    this.writer = writer;
    this.text = new Columns(column);
  }

  String fill() {
    for (int tilde = template.indexOf('~'); tilde >= 0; tilde = template.indexOf('~', offset)) {
      text.append(template.substring(offset, tilde));
      offset = tilde + 1;
      int count = count();
      directive(take(), count);
    }
    text.append(template.substring(offset));
    if (arguments.hasNext()) {
      throw error("too many arguments");
    }
    return text.toString();
  }

  private int take() {
    if (offset == template.length()) {
      throw error("truncated format specification");
    }
    int c = template.codePointAt(offset);
    offset += Character.charCount(c);
    return c;
  }

  /** The number between a tilde and its directive. */
  private int count() {
    int count = ABSENT;
    int c = take();
    if (c == '`') {
      return take();
    }
    if (c == '*') {
      count = Arguments.count(argument());
    } else {
      for (; c >= '0' && c <= '9' && count <= MAX_COUNT; c = take()) {
        count = Math.max(count, 0) * 10 + c - '0';
      }
      offset -= Character.charCount(c);
    }
    if (count > MAX_COUNT) {
      throw error("a count is past the limit of " + MAX_COUNT);
    }
    return count;
  }

  private void directive(int directive, int count) {
    int times = count == ABSENT ? 1 : count;
    int digits = count == ABSENT ? DEFAULT_DIGITS : count;
    switch (directive) {
      case 'w' -> text.append(writer.apply(argument(), Set.of(Option.NUMBER_VARS)));
      case 'p', 'q' ->
          text.append(writer.apply(argument(), Set.of(Option.QUOTED, Option.NUMBER_VARS)));
      case 'k' -> text.append(writer.apply(argument(), Set.of(Option.QUOTED, Option.IGNORE_OPS)));
      case 'a' -> text.append(Texts.atomic(argument()));
      case 's' -> text.append(Texts.any(argument()));
      case 'c' -> text.append(Character.toString(Texts.code(argument())).repeat(times));
      case 'd' -> text.append(scaled(count));
      case 'D' -> text.append(grouped(scaled(count), ','));
      case 'I' -> text.append(grouped(scaled(0), '_'));
      case 'f', 'e', 'g' ->
          text.append(decimal(Arithmetic.evaluate(argument()), directive, digits));
      case 'r' -> text.append(inRadix(count));
      case 'R' -> text.append(inRadix(count).toUpperCase(Locale.ROOT));
      case 'n' -> text.append("\n".repeat(times));
      case 'N' -> text.append(text.column() == 0 ? "" : "\n");
      case '~' -> text.append("~");
      case 'i' -> argument();
      case 't' -> text.fillHere(count == ABSENT ? ' ' : Texts.code(Rational.of(count)));
      case '|' -> text.stopAt(count == ABSENT ? text.column() : count);
      case '+' -> text.stopAfter(count == ABSENT ? DEFAULT_WIDTH : count);
      default -> throw error("unknown directive ~" + Character.toString(directive));
    }
  }

  private Term argument() {
    if (!arguments.hasNext()) {
      throw error("not enough arguments");
    }
    return arguments.next();
  }

  /** An integer, with a point before its last digits. */
  private String scaled(int decimals) {
    BigInteger value = Arguments.integer(Arithmetic.evaluate(argument())).numerator();
    return new BigDecimal(value, Math.max(decimals, 0)).toPlainString();
  }

  private static String grouped(String number, char separator) {
    StringBuilder grouped = new StringBuilder(number);
    int first = number.startsWith("-") ? 1 : 0;
    int point = number.indexOf('.');
    for (int at = (point < 0 ? number.length() : point) - 3; at > first; at -= 3) {
      grouped.insert(at, separator);
    }
    return grouped.toString();
  }

  private String inRadix(int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw error("~r needs a radix from 2 to 36, as in ~16r");
    }
    return Arguments.integer(argument()).numerator().toString(radix);
  }

  /** A number as C's printf shows it, but exact where the number is. */
  private static String decimal(Num number, int style, int digits) {
    double value = number.doubleValue();
    if (number instanceof Real && !Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    boolean real = number instanceof Real;
    BigDecimal top =
        (real ? new BigDecimal(value) : new BigDecimal(number.exact().numerator())).abs();
    BigDecimal bottom = real ? BigDecimal.ONE : new BigDecimal(number.exact().denominator());
    RoundingMode rounding = real ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
    if (style == 'f') {
      return sign + top.divide(bottom, digits, rounding).toPlainString();
    }
    int significant = style == 'e' ? digits + 1 : Math.max(digits, 1);
    BigDecimal rounded = top.divide(bottom, new MathContext(significant, rounding));
    int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    if (style == 'g' && exponent >= -4 && exponent < significant) {
      return sign + rounded.stripTrailingZeros().toPlainString();
    }
    BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
    mantissa = style == 'g' ? mantissa.stripTrailingZeros() : mantissa.setScale(digits, rounding);
    return sign + mantissa.toPlainString() + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  private ProgramException error(String cause) {
    return ProgramException.error(
        Struct.of("format", Atom.of(cause)),
        "format error: " + cause + " for " + Terms.sketch(new Text(template)));
  }
}
