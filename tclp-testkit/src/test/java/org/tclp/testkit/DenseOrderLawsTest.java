package org.tclp.testkit;

import java.util.List;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The adapter of plain domains is right where goals tie variables together. */
class DenseOrderLawsTest extends IntervalLawsTest {
  @Override
  protected Domain domain() {
    return new DenseOrder();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    Struct bound = super.goal(random, variables);
    Term other = variables.get(random.nextInt(variables.size()));
    return random.nextInt(3) == 0 ? bound : new Struct(bound.name(), bound.arg(0), other);
  }

  @Override
  protected List<Term> values() {
    return LinearGoals.rationals();
  }
}
