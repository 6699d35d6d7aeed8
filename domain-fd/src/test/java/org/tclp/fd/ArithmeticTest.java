package org.tclp.fd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.Engine;

/** Random formulas have the solutions that brute force finds, at any size. */
class ArithmeticTest {
  private static final int TRIALS = Integer.getInteger("tclp.trials", 48);
  private static final List<Term> VARIABLES = List.of(Slot.first(3));

  private final Random random = new Random(Problem.SEED);

  @Test
  void formulasAgreeWithBruteForce() {
    compare(BigInteger.ZERO, 7, 3 * TRIALS);
  }

  /** Each is a size at which a set or a number changes its form. */
  @ParameterizedTest
  @ValueSource(ints = {20, 31, 40, 62, 63, 100})
  void largeNumbersAreExact(int bits) {
    compare(BigInteger.TWO.pow(bits), 5, TRIALS / 3);
  }

  private void compare(BigInteger magnitude, int width, int trials) {
    int solvable = 0;
    try (Engine engine = Problem.engine()) {
      for (int i = 0; i < trials; i++) {
        List<List<BigInteger>> values = new ArrayList<>();
        for (int variable = 0; variable < VARIABLES.size(); variable++) {
          BigInteger centre = magnitude.multiply(BigInteger.valueOf(random.nextInt(-1, 2)));
          values.add(
              Problem.someValues(
                  random, centre.subtract(BigInteger.valueOf(random.nextInt(width))), width));
        }
        Struct formula =
            new Arithmetic(random, VARIABLES, magnitude.signum() == 0).formula(random.nextInt(3));
        Problem problem =
            new Problem(
                engine.write(formula, slot -> "V" + ((Slot) slot).index()),
                values,
                point ->
                    Arithmetic.holds(
                        Terms.substitute(
                            formula, point.stream().map(Rational::of).toArray(Term[]::new))));
        problem.check(engine, random);
        solvable += problem.solutions().isEmpty() ? 0 : 1;
      }
    }
    assertThat(solvable).isGreaterThan(trials / 5);
  }
}
