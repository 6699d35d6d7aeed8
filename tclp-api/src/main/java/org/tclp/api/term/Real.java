package org.tclp.api.term;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;

/** A floating-point number. */
public final class Real extends Num {
  /** Decimals of up to this many digits survive the trip through a double. */
  private static final int SAFE_DIGITS = 15;

  private final double value;
  private @Nullable Rational exact;

  /** The float with that value. */
  public Real(double value) {
    this.value = value;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public Rational exact() {
    if (exact == null) {
      boolean smallInteger = value == Math.rint(value) && Math.abs(value) < 0x1p53;
      exact = smallInteger ? Rational.of((long) value) : Rational.of(decimal());
    }
    return exact;
  }

  /**
   * The shortest decimal that reads back as this float.
   *
   * @throws ProgramException for an infinity or NaN
   */
  public BigDecimal decimal() {
    if (!Double.isFinite(value)) {
      throw ProgramException.type("finite_number", this);
    }
    // Double.toString is not always shortest before Java 19.
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    if (normal && printed.precision() <= SAFE_DIGITS) {
      return printed;
    }
    BigDecimal binary = new BigDecimal(value);
    for (int digits = normal ? SAFE_DIGITS : 1; ; digits++) {
      // The floats above a power of two are further apart, so the decimal above may do instead.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = binary.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof Real real) {
      return value == real.value || Double.compare(value, real.value) == 0;
    }
    return other instanceof Rational rational && Double.isFinite(value) && exact().equals(rational);
  }

  @Override
  public int hashCode() {
    return Double.isFinite(value) ? exact().hashCode() : Double.hashCode(value);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
