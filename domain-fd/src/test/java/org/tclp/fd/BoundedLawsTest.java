package org.tclp.fd;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.testkit.DomainLaws;
import org.tclp.testkit.LinearGoals;

/** The laws on any formula, where each goal bounds its variables to the sample values. */
class BoundedLawsTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new FdDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    Struct goal = new Arithmetic(random, variables, true).formula(1);
    for (Term variable : Terms.variables(goal)) {
      Struct bounds = Struct.of("in", variable, Struct.of("..", Rational.of(-3), Rational.of(3)));
      goal = Struct.of("#/\\", bounds, goal);
    }
    return goal;
  }

  @Override
  protected List<Term> values() {
    return LinearGoals.integers();
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(Arithmetic.holds(goal));
  }

  @Override
  protected boolean valuesAreExhaustive() {
    return true;
  }

  @Override
  protected int trials() {
    return Integer.getInteger("tclp.trials", 30);
  }
}
