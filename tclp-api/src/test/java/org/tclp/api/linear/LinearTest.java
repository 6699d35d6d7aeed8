package org.tclp.api.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

class LinearTest {
  private static final Term X = Slot.of(0);
  private static final Term Y = Slot.of(1);
  private final Random random = new Random(1);

  private static LinearForm variable(Term slot) {
    return LinearForm.variable(((Slot) slot).index());
  }

  private static LinearForm read(Term expression) {
    return LinearForm.read(expression, LinearTest::variable);
  }

  private Rational number() {
    return Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(3));
  }

  private Term expression(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> number();
      case 1 -> Slot.of(random.nextInt(3));
      case 2 -> Struct.of("*", number(), expression(depth - 1));
      case 3 -> Struct.of("/", expression(depth - 1), Rational.of(3));
      case 4 -> Struct.of("-", expression(depth - 1));
      default ->
          Struct.of(random.nextBoolean() ? "+" : "-", expression(depth - 1), expression(depth - 1));
    };
  }

  private static Rational evaluate(Term term, Rational[] point) {
    if (!(term instanceof Struct operation)) {
      return term instanceof Slot slot ? point[slot.index()] : (Rational) term;
    }
    Rational left = evaluate(operation.arg(0), point);
    if (operation.arity() == 1) {
      return left.negate();
    }
    Rational right = evaluate(operation.arg(1), point);
    return switch (operation.name().name()) {
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "*" -> left.multiply(right);
      default -> left.divide(right);
    };
  }

  @Test
  void readingAndPrintingKeepTheValue() {
    for (int trial = 0; trial < 3000; trial++) {
      Term expression = expression(4);
      Rational[] point = {number(), number(), number()};
      Rational value = evaluate(expression, point);
      LinearForm form = read(expression);
      assertThat(form.valueAt(i -> point[i])).isEqualTo(value);
      assertThat(read(form.toTerm())).isEqualTo(form).hasSameHashCodeAs(form);
      Relation relation = Relation.values()[trial % 6];
      Struct goal = new LinearConstraint(form, relation).toTerm();
      int order = evaluate(goal.arg(0), point).compareTo(evaluate(goal.arg(1), point));
      assertThat(Relation.of(goal).holds(order))
          .as("%s", goal)
          .isEqualTo(relation.holds(value.signum()));
      assertThat(relation.negation().holds(order)).isNotEqualTo(relation.holds(order));
    }
  }

  @Test
  void aSolvedVariableMakesItsFormZero() {
    for (int trial = 0; trial < 500; trial++) {
      LinearForm form = read(expression(4));
      if (!form.coefficientOf(1).isZero()) {
        assertThat(form.substitute(i -> i == 1 ? form.solvedFor(1) : LinearForm.variable(i)))
            .isEqualTo(LinearForm.ZERO);
      }
    }
  }

  @Test
  void goalsPrintAsAPersonWouldWriteThem() {
    assertThat(reprinted(Relation.EQUAL.between(Struct.of("/", Y, Rational.of(2)), X)))
        .isEqualTo("(_1 #= (2 * _0))");
    assertThat(reprinted(Relation.LESS.between(Rational.ONE, Struct.of("*", Rational.of(3), X))))
        .isEqualTo("(_0 #> 1r3)");
    assertThat(reprinted(Relation.AT_MOST.between(Struct.of("-", X), Y)))
        .isEqualTo("((_0 + _1) #>= 0)");
  }

  private static String reprinted(Struct goal) {
    return LinearConstraint.read(goal, LinearTest::variable).toString();
  }

  @Test
  void whatIsNotLinearWaitsOrIsRefused() {
    assertThat(read(Struct.of("*", X, Y))).isNull();
    assertThat(read(Struct.of("abs", X))).isNull();
    assertThat(read(Struct.of("^", Rational.of(2), Rational.of(-2))))
        .isEqualTo(LinearForm.constant(Rational.of(1, 4)));
    assertThatThrownBy(() -> read(Struct.of("mod", X, Y)))
        .isInstanceOf(OutsideDomainException.class);
    assertThatThrownBy(() -> read(Struct.of("/", X, Rational.ZERO)))
        .hasMessageContaining("zero divisor");
    assertThatThrownBy(() -> read(Atom.of("a"))).hasMessageContaining("expected number");
  }

  @Test
  void deepExpressionsNeedNoStack() {
    Term sum = X;
    for (int i = 0; i < 200_000; i++) {
      sum = i % 2 == 0 ? Struct.of("+", sum, Rational.ONE) : Struct.of("+", Rational.ONE, sum);
    }
    assertThat(read(sum)).isEqualTo(LinearForm.variable(0).withConstant(Rational.of(200_000)));
  }
}
