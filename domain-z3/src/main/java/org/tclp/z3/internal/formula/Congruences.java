package org.tclp.z3.internal.formula;

import java.util.Map;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** Normal forms for arithmetic modulo a number. */
final class Congruences {
  private Congruences() {}

  /** {@code dividend mod modulus}, without the whole multiples of the modulus in the dividend. */
  static Sum residue(Sum dividend, Rational modulus) {
    Sum rest = reduce(dividend, modulus);
    return rest.isConstant()
        ? Sum.of(Operation.Kind.MOD.evaluate(rest.constant(), modulus))
        : Sum.of(new Operation(Operation.Kind.MOD, rest, Sum.of(modulus)));
  }

  private static Sum reduce(Sum sum, Rational modulus) {
    LinearForm linear = sum.linear();
    Sum rest = Sum.of(nearest(sum.constant(), modulus));
    for (int i = 0; i < linear.size(); i++) {
      Sum variable = Sum.variable(linear.variableAt(i));
      rest = rest.plus(nearest(linear.coefficientAt(i), modulus), variable);
    }
    for (Map.Entry<Operation, Rational> term : sum.operations().entrySet()) {
      rest = rest.plus(nearest(term.getValue(), modulus), Sum.of(term.getKey()));
    }
    return rest;
  }

  /** The number nearest to 0 that is congruent to a value. */
  private static Rational nearest(Rational value, Rational modulus) {
    Rational above = Operation.Kind.MOD.evaluate(value, modulus.abs());
    Rational below = above.subtract(modulus.abs());
    return above.compareTo(below.negate()) <= 0 ? above : below;
  }

  /**
   * For a sum {@code T mod K - R}, one that is 0 at the same points and is constant if it can be:
   * {@code (2*X + 2) mod 6} gives {@code X mod 3 - 2}. Any other sum is given back.
   */
  static Sum simplifyEquation(Sum sum) {
    if (!sum.linear().isConstant() || sum.operations().size() != 1) {
      return sum;
    }
    Operation mod = sum.operations().keySet().iterator().next();
    Rational modulus = mod.right().constant();
    if (mod.kind() != Operation.Kind.MOD || mod.isPartial() || modulus.signum() < 0) {
      return sum;
    }
    Rational residue = sum.constant().negate();
    Rational common = mod.left().content().gcd(modulus);
    Rational target = residue.subtract(mod.left().constant()).divide(common);
    if (residue.signum() < 0 || residue.compareTo(modulus) >= 0 || !target.isInteger()) {
      return Sum.ONE;
    }
    modulus = modulus.divide(common);
    Sum dividend = mod.left().withConstant(Rational.ZERO).times(common.reciprocal());
    Rational factor = dividend.content();
    Rational inverse = Rational.of(factor.numerator().modInverse(modulus.numerator()));
    return residue(dividend.times(factor.reciprocal()), modulus)
        .minus(Sum.of(Operation.Kind.MOD.evaluate(target.multiply(inverse), modulus)));
  }
}
