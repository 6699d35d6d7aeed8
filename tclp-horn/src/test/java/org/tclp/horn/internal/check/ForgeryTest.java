package org.tclp.horn.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Step;
import org.tclp.horn.internal.rules.Type;
import org.tclp.horn.internal.smt.Script;
import org.tclp.horn.internal.smt.Smt;

/** Each forgery differs in one point from a certificate that is accepted. */
class ForgeryTest {
  private static final Predicate P = Predicate.of(0, "p", List.of(Type.INT));
  private static final LinearForm K = LinearForm.variable(-1);
  private static final String COUNTER =
      """
      (declare-fun p (Int) Bool)
      (assert (forall ((x Int)) (=> (<= 0 x 1) (p x))))
      (assert (forall ((x Int)) (=> (and (p x) (< x 100) (distinct x %d)) (p (+ x 1)))))
      (assert (forall ((x Int)) (=> (and (p x) %s) false)))
      """;

  private final Smt smt = new Smt(new Cancellation());

  @AfterEach
  void close() {
    smt.close();
  }

  private boolean isModel(String body) {
    Script script = new Script("safe", COUNTER.formatted(-1, "(> x 100)"));
    return ModelChecker.accepts(smt, script, "(define-fun p ((x Int)) Bool " + body + ")");
  }

  @Test
  void aModelMustFitTheDeclarationsAndHaveNoQuantifier() {
    Script script = new Script("f", "(declare-fun f (Int) Int) (assert true)");
    assertThat(ModelChecker.accepts(smt, script, "(define-fun f ((x Int)) Int 0)")).isTrue();
    assertThat(ModelChecker.accepts(smt, script, "(define-fun f ((x Int)) Bool true)")).isFalse();
    assertThat(ModelChecker.accepts(smt, script, "")).isFalse();
    assertThat(isModel("(<= 0 x 100)")).isTrue();
    assertThat(isModel("(exists ((y Int)) (and (<= 0 y 100) (= x y)))")).isFalse();
  }

  @Test
  void aModelWithFloorsIsCheckedExactly() {
    Script halves =
        new Script(
            "halves",
            """
      (declare-fun p (Real) Bool)
      (assert (forall ((x Real) (n Int)) (=> (< (* 2 n) x (+ (* 2 n) 0.5)) (p x))))
      (assert (forall ((n Int)) (not (p (+ (* 2 n) 0.75)))))
      """);
    String model = "(define-fun p ((x Real)) Bool (< (- (/ x 2) (to_int (/ x 2))) %s))";
    for (int eighths = 0; eighths < 6; eighths++) {
      assertThat(ModelChecker.accepts(smt, halves, model.formatted(eighths / 8.0)))
          .isEqualTo(eighths == 2 || eighths == 3);
    }
  }

  @Test
  void aModelMustSatisfyEveryClause() {
    assertThat(isModel("(<= 0 x 100)")).isTrue();
    assertThat(isModel("(<= 1 x 100)")).as("misses a fact").isFalse();
    assertThat(isModel("(<= 0 x 99)")).as("is not inductive").isFalse();
    assertThat(isModel("(<= 0 x 101)")).as("meets the query").isFalse();
  }

  private boolean isTrace(int gap, String query, Step... steps) {
    Script script = new Script("unsafe", COUNTER.formatted(gap, query));
    return TraceChecker.accepts(smt, smt.clauses(script), List.of(steps));
  }

  private static Goal p(LinearForm value) {
    return new Goal(P, List.of(value));
  }

  private static Goal p(long value) {
    return p(LinearForm.constant(Rational.of(value)));
  }

  private static Step fact(Goal goal) {
    return new Step.Apply(0, List.of(), goal);
  }

  private static Step next(Goal from, Goal to) {
    return new Step.Apply(1, List.of(from), to);
  }

  private static Step query(Goal goal) {
    return new Step.Apply(2, List.of(goal), Goal.FALSE);
  }

  private static Step count(long turns) {
    Step turn = next(p(K), p(K.withConstant(Rational.ONE)));
    return new Step.Repeat(-1, LinearForm.constant(Rational.of(turns)), p(K), List.of(turn));
  }

  @Test
  void eachStepMustFollowFromEarlierOnes() {
    assertThat(isTrace(-1, "(> x 1)", fact(p(1)), next(p(1), p(2)), query(p(2)))).isTrue();
    assertThat(isTrace(-1, "(> x 1)", fact(p(1)), next(p(1), p(3)), query(p(3)))).isFalse();
    assertThat(isTrace(-1, "(> x 1)", fact(p(0)), next(p(1), p(2)), query(p(2)))).isFalse();
    assertThat(isTrace(-1, "(> x 1)", fact(p(1)), next(p(1), p(2)))).isFalse();
    assertThat(isTrace(-1, "(> x 1)", new Step.Apply(1, List.of(), p(2)), query(p(2)))).isFalse();
    assertThat(isTrace(-1, "(> x 1)", new Step.Apply(0, List.of(), Goal.FALSE))).isFalse();
  }

  @Test
  void aFractionIsNoInteger() {
    Goal half = p(LinearForm.constant(Rational.of(1, 2)));
    assertThat(isTrace(-1, "(< 0 x 1)", fact(half), query(half))).isFalse();
  }

  @Test
  void aRepetitionMustHoldInEveryTurn() {
    assertThat(isTrace(-1, "(> x 99)", fact(p(0)), count(100), query(p(100)))).isTrue();
    assertThat(isTrace(57, "(> x 99)", fact(p(0)), count(100), query(p(100)))).isFalse();
    assertThat(isTrace(-1, "(> x 99)", fact(p(0)), count(101), query(p(101)))).isFalse();
    assertThat(isTrace(-1, "(> x 99)", fact(p(1)), count(100), query(p(100)))).isFalse();
    assertThat(isTrace(-1, "(< x 0)", fact(p(0)), count(-5), query(p(-5)))).isFalse();
  }

  @Test
  void aHiddenArgumentMustNotMatter() {
    Goal hidden = new Goal(new Predicate(0, "p", List.of(Type.INT), List.of()), List.of());
    assertThat(isTrace(-1, "true", fact(hidden), query(hidden))).isTrue();
    assertThat(isTrace(-1, "(> x 100)", fact(hidden), query(hidden))).isFalse();
  }
}
