package org.tclp.horn;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Rational;
import org.tclp.engine.Engine;

/** Models and printed programs, where reals hide in constants or meet integers. */
class SortsTest {
  /** A real term over the Boolean {@code b} and the integer {@code n}, with its value. */
  private record Sample(String text, BiFunction<Boolean, Integer, Rational> value) {
    static Sample random(Random random, boolean integers, int depth) {
      if (depth == 0) {
        int halves = random.nextInt(4);
        return integers && random.nextBoolean()
            ? new Sample("(to_real n)", (b, n) -> Rational.of(n))
            : new Sample(String.valueOf(halves / 2.0), (b, n) -> Rational.of(halves, 2));
      }
      Sample x = random(random, integers, depth - 1);
      Sample y = random(random, integers, random.nextInt(depth));
      return switch (random.nextInt(5)) {
        case 0 ->
            new Sample("(+ %s %s)".formatted(x.text, y.text), (b, n) -> x.at(b, n).add(y.at(b, n)));
        case 1 ->
            new Sample(
                "(- %s %s)".formatted(x.text, y.text), (b, n) -> x.at(b, n).subtract(y.at(b, n)));
        case 2 ->
            new Sample("(/ %s 2.0)".formatted(x.text), (b, n) -> x.at(b, n).divide(Rational.of(2)));
        case 3 ->
            new Sample(
                "(* 2.0 %s)".formatted(x.text), (b, n) -> x.at(b, n).multiply(Rational.of(2)));
        default ->
            new Sample("(ite b %s %s)".formatted(x.text, y.text), (b, n) -> (b ? x : y).at(b, n));
      };
    }

    Rational at(boolean b, int n) {
      return value.apply(b, n);
    }

    List<Rational> values() {
      return IntStream.range(0, 6).mapToObj(i -> at(i % 2 == 0, i / 2)).toList();
    }

    /** The assertion of a formula with this term in it, for each {@code b} and for 0, 1 and 2. */
    String in(String formula) {
      String claim = formula.formatted(text);
      return text.contains("n")
          ? "(assert (forall ((b Bool) (n Int)) (=> (<= 0 n 2) " + claim + ")))"
          : "(assert (forall ((b Bool)) " + claim + "))";
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("tclp.trials", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theVerdictAndTheProgramAgreeWithTheValues(int seed) {
    Random random = new Random(seed * 7919L);
    boolean integers = seed % 2 == 0;
    Sample fact = Sample.random(random, integers, 1 + random.nextInt(3));
    Sample query = Sample.random(random, integers, 1 + random.nextInt(2));
    String text = "(declare-fun p (Real) Bool)" + fact.in("(p %s)") + query.in("(not (p %s))");
    boolean unsafe = !Collections.disjoint(fact.values(), query.values());
    HornProblem problem = HornProblem.of("random", text);
    assertThat(problem.solve(Duration.ofMinutes(2)).word())
        .as(text)
        .isEqualTo(unsafe ? "unsat" : "sat");
    try {
      assertThat(isViolated(problem.toProgram())).as(text).isEqualTo(unsafe);
    } catch (ProgramException refusal) {
      assertThat(refusal).hasMessageContaining("integers and reals");
      assertThat(text).contains("to_real");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (p (+ 1.0 0.5))) (assert (not (p (- 2.0 0.5))))",
        "(assert (forall ((n Int)) (p (* 2.0 (to_real n))))) (assert (not (p (+ 1.5 0.5))))",
        "(assert (forall ((b Bool)) (=> (or b) (p (ite b 0.5 1.0))))) (assert (not (p (/ 1 2))))"
      })
  void aProgramFindsTheBug(String assertions) {
    HornProblem problem = HornProblem.of("bug", "(declare-fun p (Real) Bool)" + assertions);
    assertThat(isViolated(problem.toProgram())).isTrue();
  }

  /** A safe verdict has passed the check, which refuses a model with a quantifier. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= x (to_real n))",
        "(and (> n 0) (= x (/ (to_real n) 3.0)))",
        "(and (<= (to_real (* 2 n)) x) (< x (+ (to_real (* 2 n)) 0.5)))",
        "(and (< 0.0 y) (<= y 0.25) (= x (+ y (to_real n))))",
        "(and (= (to_int y) (* 3 n)) (= x (+ y 1.0)))",
        "(is_int (* 5.0 x))"
      })
  void aModelThroughIntegersHasNoQuantifier(String condition) {
    String text =
        """
        (declare-fun p (Real) Bool) (declare-fun q (Real) Bool)
        (assert (forall ((x Real) (y Real) (n Int)) (=> %s (p x))))
        (assert (forall ((x Real)) (=> (p x) (q (+ x 1.0)))))
        (assert (not (q 1.5)))
        """;
    Verdict verdict =
        HornProblem.of("mixed", text.formatted(condition)).solve(Duration.ofMinutes(2));
    assertThat(verdict).isInstanceOf(Verdict.Safe.class);
    assertThat(((Verdict.Safe) verdict).model()).doesNotContain("exists");
  }

  /** Runs a printed program on the domain that it names. */
  static boolean isViolated(String program) {
    String domain = program.startsWith(":- domain('z3-real')") ? "z3-real" : "z3-int";
    try (Engine engine = Engine.builder().domains(domain).warnings(warning -> {}).build()) {
      engine.load("listing", program);
      return engine.query("violated").iterator().hasNext();
    }
  }
}
