package org.tclp.rational;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;
import org.tclp.testkit.LinearGoals;

class RationalLawsTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new RationalDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return LinearGoals.linear(random, variables, LinearGoals.allRelations());
  }

  @Override
  protected List<Term> values() {
    return LinearGoals.rationals();
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(LinearGoals.holds(goal));
  }
}
