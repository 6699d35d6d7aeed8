package org.tclp.gaporder;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;
import org.tclp.testkit.LinearGoals;

class DifferenceLawsTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new DifferenceDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return LinearGoals.difference(random, variables, LinearGoals.convexRelations());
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
