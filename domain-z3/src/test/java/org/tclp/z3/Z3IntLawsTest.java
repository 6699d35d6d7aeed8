package org.tclp.z3;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;
import org.tclp.testkit.LinearGoals;

class Z3IntLawsTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new Z3IntDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return Goals.linear(random, variables, Goals.DIVIDING);
  }

  @Override
  protected List<Term> values() {
    return LinearGoals.integers();
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(Goals.holds(goal));
  }

  @Override
  protected int trials() {
    return Integer.getInteger("tclp.trials", 10);
  }
}
