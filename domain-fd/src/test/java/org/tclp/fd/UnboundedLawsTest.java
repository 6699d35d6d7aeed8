package org.tclp.fd;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;
import org.tclp.testkit.LinearGoals;

/** The laws on linear relations between unbounded variables, which the domain decides too. */
class UnboundedLawsTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new FdDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return LinearGoals.linear(random, variables, LinearGoals.allRelations());
  }

  @Override
  protected List<Term> values() {
    return LinearGoals.integers();
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(LinearGoals.holds(goal));
  }
}
