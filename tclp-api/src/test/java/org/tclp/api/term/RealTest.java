package org.tclp.api.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tclp.api.ProgramException;

class RealTest {
  @Test
  void aFloatStandsForTheDecimalThatItSpells() {
    assertThat(new Real(0.1).exact()).isEqualTo(Rational.of(1, 10));
    assertThat(new Real(2e23).exact()).hasToString("200000000000000000000000");
    assertThat(new Real(Double.MIN_VALUE).decimal()).isEqualByComparingTo("5e-324");
  }

  @Test
  void numbersAreEqualByValue() {
    assertThat((Term) new Real(2.5))
        .isEqualTo(Rational.of(5, 2))
        .hasSameHashCodeAs(Rational.of(5, 2));
    assertThat((Term) Rational.ZERO).isEqualTo(new Real(-0.0)).hasSameHashCodeAs(new Real(-0.0));
  }

  @Test
  void noShorterDecimalReadsBack() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      assertShortest(Math.scalb(random.nextDouble() - 0.5, random.nextInt(400) - 200));
    }
    // Below a power of two the floats are closer together, so the nearest decimal may miss.
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      assertShortest(Math.scalb(1.0, exponent));
    }
  }

  private static void assertShortest(double value) {
    BigDecimal decimal = new Real(value).decimal();
    assertThat(Double.parseDouble(decimal.toString())).isEqualTo(value);
    for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
      if (decimal.precision() > 1) {
        BigDecimal shorter =
            new BigDecimal(value).round(new MathContext(decimal.precision() - 1, mode));
        assertThat(Double.parseDouble(shorter.toString())).as("%s", shorter).isNotEqualTo(value);
      }
    }
  }

  @Test
  void anInfinityHasNoExactValue() {
    assertThatThrownBy(new Real(Double.POSITIVE_INFINITY)::exact)
        .isInstanceOf(ProgramException.class);
  }
}
