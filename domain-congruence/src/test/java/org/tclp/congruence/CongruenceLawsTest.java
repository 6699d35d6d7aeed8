package org.tclp.congruence;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.tclp.api.domain.Domain;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;
import org.tclp.testkit.LinearGoals;

class CongruenceLawsTest extends DomainLaws {
  private static final int[] MODULI = {0, 0, 1, 2, 2, 3, 4, 6};

  @Override
  protected Domain domain() {
    return new CongruenceDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    Struct equation = LinearGoals.linear(random, variables, Set.of(Relation.EQUAL));
    Rational modulus = Rational.of(MODULI[random.nextInt(MODULI.length)]);
    return Struct.of("congruent", equation.arg(0), equation.arg(1), modulus);
  }

  @Override
  protected List<Term> values() {
    return LinearGoals.integers();
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    Rational difference =
        LinearForm.read(Struct.of("-", goal.arg(0), goal.arg(1)), none -> null).constant();
    Rational modulus = (Rational) goal.arg(2);
    return Optional.of(
        modulus.isZero() ? difference.isZero() : difference.divide(modulus).isInteger());
  }
}
