package org.tclp.engine.internal.syntax;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;

/** Writes numbers with a fixed count of decimals, and notes whether that has changed any. */
public final class Decimals implements Function<Num, String> {
  private final int count;
  private boolean hasRounded;

  public Decimals(int count) {
    this.count = count;
  }

  /** Integers and infinities are written as they are. A half goes away from zero. */
  @Override
  public String apply(Num number) {
    if (number instanceof Rational whole
        ? whole.isInteger()
        : !Double.isFinite(number.doubleValue())) {
      return Numerals.format(number);
    }
    BigDecimal numerator = new BigDecimal(number.exact().numerator());
    BigDecimal denominator = new BigDecimal(number.exact().denominator());
    BigDecimal near = numerator.divide(denominator, count, RoundingMode.HALF_UP);
    hasRounded |= near.multiply(denominator).compareTo(numerator) != 0;
    return near.toPlainString();
  }

  public boolean hasRounded() {
    return hasRounded;
  }
}
