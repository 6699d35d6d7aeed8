package org.tclp.z3;

import java.util.List;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.LinearGoals;

class Z3RealLawsTest extends Z3IntLawsTest {
  @Override
  protected Domain domain() {
    return new Z3RealDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return Goals.linear(random, variables, Goals.PIECEWISE);
  }

  @Override
  protected List<Term> values() {
    return LinearGoals.rationals();
  }
}
