package org.tclp.gaporder;

import java.util.List;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.LinearGoals;

class GapOrderLawsTest extends DifferenceLawsTest {
  @Override
  protected Domain domain() {
    return new GapOrderDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return LinearGoals.gap(random, variables);
  }
}
