package org.tclp.lattice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Fact;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.DomainLaws;

class LatticeLawsTest extends DomainLaws {
  private static final List<String> CLASSES =
      List.of("dog", "cat", "pet", "mammal", "bird", "animal", "beast", "griffin", "plant");
  private static final Map<String, Set<String>> MEMBERSHIPS =
      Map.of(
          "rex", Set.of("dog", "mammal", "pet", "animal", "beast"),
          "tom", Set.of("cat", "mammal", "pet", "animal", "beast"),
          "tweety", Set.of("bird", "pet", "animal", "beast"),
          "leo", Set.of("mammal", "animal", "beast"),
          "fern", Set.of("plant"),
          "nobody", Set.of());

  @Override
  protected Domain domain() {
    return new LatticeDomain();
  }

  @Override
  protected List<Struct> facts() {
    return Facts.animals().list.stream().map(Fact::term).toList();
  }

  @Override
  protected Struct goal(Random random, List<Term> variables) {
    return Struct.of(
        "isa",
        variables.get(random.nextInt(variables.size())),
        Atom.of(CLASSES.get(random.nextInt(CLASSES.size()))));
  }

  @Override
  protected List<Term> values() {
    return MEMBERSHIPS.keySet().stream().sorted().<Term>map(Atom::of).toList();
  }

  @Override
  protected Optional<Boolean> holds(Struct goal) {
    return Optional.of(MEMBERSHIPS.get(goal.arg(0).toString()).contains(goal.arg(1).toString()));
  }
}
