package org.tclp.cli.internal.run;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.cli.internal.Output;
import org.tclp.cli.internal.Spreadsheet;
import org.tclp.engine.Answer;
import org.tclp.engine.Query;

/** A column for each variable, and one for the constraints. An empty line parts two queries. */
final class CsvFormat implements Format {
  private final Output out;
  private final boolean hasDecimals;
  private boolean started;

  /** With decimals, a last column says whether a row was rounded. */
  CsvFormat(Output out, boolean hasDecimals) {
    this.hasDecimals = hasDecimals;
    this.out = out;
  }

  @Override
  public void begin(Query query, List<String> caveats) {
    out.print(started ? "\n" : "");
    started = true;
    List<String> header = new ArrayList<>(query.variables());
    header.add("constraints");
    if (hasDecimals) {
      header.add("rounded");
    }
    out.println(Spreadsheet.row(header));
  }

  @Override
  public void answer(Answer answer, Answer.Printed printed, boolean rounded) {
    List<String> cells = new ArrayList<>();
    for (String variable : answer.variables()) {
      String text = printed.bindings().get(variable);
      cells.add(text == null ? "" : cell(answer.get(variable), text));
    }
    cells.add(Spreadsheet.text(String.join(", ", printed.constraints())));
    if (hasDecimals) {
      cells.add(Boolean.toString(rounded));
    }
    out.println(Spreadsheet.row(cells));
  }

  @Override
  public void end(long count, long undefined, Status status, @Nullable Throwable failure) {}

  private String cell(Term value, String printed) {
    if (value instanceof Atom atom) {
      return Spreadsheet.text(atom.name());
    }
    if (value instanceof Text text) {
      return Spreadsheet.text(text.value());
    }
    if (value instanceof Rational number) {
      return hasDecimals ? printed : exactly(number);
    }
    return value instanceof Real real && Double.isFinite(real.doubleValue())
        ? printed
        : Spreadsheet.text(printed);
  }

  /** A decimal where there is one; otherwise text such as {@code 1r3}. */
  private static String exactly(Rational number) {
    BigInteger denominator = number.denominator();
    BigInteger powerOfTen =
        BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator);
    if (powerOfTen.signum() == 0) {
      return new BigDecimal(number.numerator()).divide(new BigDecimal(denominator)).toPlainString();
    }
    return number.toString();
  }
}
