package org.tclp.bench.internal.chart;

import com.google.common.html.HtmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A picture that grows downwards, and to the right as far as its text needs. */
final class Svg {
  static final int ROW = 18;
  static final int MARGIN = 10;
  static final String PLAIN = "";
  static final String FAINT = "fill='#555'";
  static final String ALARM = "fill='#b3261e'";

  private static final double CHARACTER = 7;
  private static final int LONGEST_LINE = 110;

  private final StringBuilder body = new StringBuilder();
  private double width;
  private int top;

  /** Makes room below all that is there, and gives the new bottom. */
  int advance(int height) {
    top += height;
    return top;
  }

  /** At least what a text will take. */
  static double widthOf(String text) {
    return CHARACTER * text.length();
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** Text on lines of its own. */
  void paragraph(String style, String content) {
    Matcher line =
        Pattern.compile("\\S.{0,%1$d}(?=\\s|$)|\\S{%1$d}".formatted(LONGEST_LINE)).matcher(content);
    while (line.find()) {
      text(MARGIN, advance(ROW), "start", style, line.group());
    }
  }

  void text(double x, double y, String anchor, String style, String content) {
    width = Math.max(width, x + (anchor.equals("end") ? 0 : widthOf(content)));
    element(
        "<text x='%.1f' y='%.1f' text-anchor='%s' %s>%s</text>",
        x, y, anchor, style, HtmlEscapers.htmlEscaper().escape(content));
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    element("<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  /** The error bar of a point, along the axis and at {@code across} in the other direction. */
  void errorBar(Point point, Axis axis, double across, String colour) {
    if (Double.isNaN(point.error())) {
      return;
    }
    // An upright axis runs against the picture's own direction.
    boolean upright = axis.to() < axis.from();
    element(
        "<g transform='%s' stroke='%s' fill='%s'>",
        upright ? "matrix(0 1 1 0 0 0)" : "scale(1)", colour, colour);
    line(axis.place(point.low()), across, axis.place(point.high()), across, colour);
    end(axis.place(point.low()), across, axis.holds(point.low()), upright ? -7 : 7);
    end(axis.place(point.high()), across, axis.holds(point.high()), upright ? 7 : -7);
    element("</g>");
  }

  private void end(double along, double across, boolean whole, int inwards) {
    if (whole) {
      element("<path d='M%.1f,%.1fv7'/>", along, across - 3.5);
    } else {
      element("<path class='clipped' d='M%.1f,%.1fl%d,-3.5v7z'/>", along, across, inwards);
    }
  }

  @FormatMethod
  void element(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  @Override
  public String toString() {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n"
        .formatted((int) width + MARGIN, top + MARGIN, body);
  }
}
