package org.tclp.herbrand;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;

class HerbrandLawsTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new HerbrandDomain();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return Struct.of("dif", term(random, variables, 1), term(random, variables, 1));
  }

  private static Term term(Random random, List<Term> variables, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 5)) {
      case 0 -> Atom.of(random.nextBoolean() ? "a" : "b");
      case 1, 2 -> variables.get(random.nextInt(variables.size()));
      default -> Struct.of("f", term(random, variables, 0), term(random, variables, 0));
    };
  }

  @Override
  protected List<Term> values() {
    return List.of(
        Atom.of("a"), Atom.of("b"), Atom.of("c"), Struct.of("f", Atom.of("a"), Atom.of("b")));
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(!goal.arg(0).equals(goal.arg(1)));
  }
}
