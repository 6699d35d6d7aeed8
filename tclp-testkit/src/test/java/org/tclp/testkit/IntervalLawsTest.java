package org.tclp.testkit;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** A correct domain passes every law, and so does the adapter of plain domains. */
class IntervalLawsTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new Intervals();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return LinearGoals.bound(random, variables, LinearGoals.convexRelations());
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
