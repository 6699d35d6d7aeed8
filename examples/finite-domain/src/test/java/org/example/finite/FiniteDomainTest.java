package org.example.finite;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.testkit.DomainLaws;

class FiniteDomainTest extends DomainLaws {
  @Override
  protected Domain domain() {
    return new FiniteDomain();
  }

  @Override
  protected List<Term> values() {
    return List.of(Atom.of("a"), Atom.of("b"), Atom.of("c"), Atom.of("d"), Atom.of("e"));
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    List<Term> choices = values().stream().filter(value -> random.nextInt(3) > 0).toList();
    Term variable = variables.get(random.nextInt(variables.size()));
    return Struct.of("one_of", variable, Terms.list(choices));
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(Terms.elements(goal.arg(1)).contains(goal.arg(0)));
  }

  @Override
  protected boolean valuesAreExhaustive() {
    return true;
  }
}
