package org.tclp.api.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
  private static final int[] BITS = {0, 1, 7, 31, 32, 53, 62, 63, 64, 126};
  private final Random random = new Random(1);

  private BigInteger nearOverflow() {
    BigInteger power = BigInteger.ONE.shiftLeft(BITS[random.nextInt(BITS.length)]);
    BigInteger near = power.add(BigInteger.valueOf(random.nextInt(5) - 2));
    return random.nextBoolean() ? near : near.negate();
  }

  private BigInteger denominator() {
    return random.nextBoolean() ? BigInteger.ONE : nearOverflow().abs().max(BigInteger.ONE);
  }

  @Test
  void arithmeticAgreesWithBigIntegersNearOverflow() {
    for (int trial = 0; trial < 20_000; trial++) {
      BigInteger a = nearOverflow();
      BigInteger b = denominator();
      BigInteger c = nearOverflow();
      BigInteger d = denominator();
      Rational left = Rational.of(a, b);
      Rational right = Rational.of(c, d);
      assertIs(left.add(right), a.multiply(d).add(c.multiply(b)), b.multiply(d));
      assertIs(left.subtract(right), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
      assertIs(left.multiply(right), a.multiply(c), b.multiply(d));
      assertIs(left.negate(), a.negate(), b);
      assertIs(left.gcd(right), a.multiply(d).gcd(c.multiply(b)), b.multiply(d));
      assertIs(left.floor(), a.subtract(a.mod(b)).divide(b), BigInteger.ONE);
      assertIs(left.ceiling(), a.add(a.negate().mod(b)).divide(b), BigInteger.ONE);
      if (c.signum() != 0) {
        assertIs(left.divide(right), a.multiply(d), b.multiply(c));
      }
      assertThat(Integer.signum(left.compareTo(right)))
          .isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
    }
  }

  private static void assertIs(Rational actual, BigInteger top, BigInteger bottom) {
    BigInteger divisor = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    Rational expected = Rational.of(top, bottom);
    boolean same =
        actual.numerator().equals(top.divide(divisor))
            && actual.denominator().equals(bottom.divide(divisor))
            && actual.equals(expected)
            && actual.hashCode() == expected.hashCode();
    assertThat(same).as("%s is %s/%s", actual, top, bottom).isTrue();
  }

  @Test
  void longFractionsAreInLowestTerms() {
    for (int trial = 0; trial < 500; trial++) {
      BigInteger factor = new BigInteger(random.nextInt(700), random).add(BigInteger.ONE);
      BigInteger top = new BigInteger(random.nextInt(1500), random).multiply(factor).negate();
      BigInteger bottom =
          new BigInteger(random.nextInt(1500), random).setBit(trial).multiply(factor);
      assertIs(Rational.of(top, bottom), top, bottom);
      assertIs(Rational.of(bottom.add(factor), bottom), bottom.add(factor), bottom);
    }
  }

  @Test
  void doublesAreTheNearest() {
    for (int trial = 0; trial < 2000; trial++) {
      BigInteger top = nearOverflow();
      BigInteger bottom = denominator();
      BigDecimal quotient =
          new BigDecimal(top).divide(new BigDecimal(bottom), new MathContext(300));
      assertThat(Rational.of(top, bottom).doubleValue())
          .isEqualTo(Double.parseDouble(quotient.toString()));
    }
  }

  @Test
  void theLeastLongIsAnOrdinaryNumber() {
    assertThat(Rational.of(Long.MIN_VALUE).negate()).hasToString("9223372036854775808");
    assertThat(Rational.of(Long.MIN_VALUE, -6)).hasToString("4611686018427387904r3");
  }

  @Test
  void divisionByZeroThrows() {
    assertThatThrownBy(() -> Rational.ONE.divide(Rational.ZERO))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void longNumbersHaveTheDivisorsOfBigIntegers() {
    for (int trial = 0; trial < 3000; trial++) {
      BigInteger common = new BigInteger(random.nextInt(400), random);
      BigInteger first = longNumber().multiply(common);
      BigInteger second =
          (trial % 10 == 0 ? first.add(nearOverflow()) : longNumber()).multiply(common);
      assertThat(Rational.of(first).gcd(Rational.of(second)).numerator())
          .isEqualTo(first.gcd(second));
    }
  }

  /** Words of all ones or all zeros try the carries. */
  private BigInteger longNumber() {
    int bits = random.nextInt(1200);
    return random.nextInt(4) == 0
        ? BigInteger.ONE.shiftLeft(bits).add(nearOverflow())
        : new BigInteger(bits, random);
  }
}
