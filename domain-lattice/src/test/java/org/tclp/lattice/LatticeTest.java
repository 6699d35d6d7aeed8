package org.tclp.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Var;

class LatticeTest {
  private final Reasoner<?> animals = Facts.animals().load();

  @Test
  void anAtomIsOnlyInTheClassesThatTheFactsGiveIt() {
    assertThat(animals.isa("rex", "animal")).isTrue();
    assertThat(animals.isa("leo", "dog")).isFalse();
    assertThat(animals.isa("nobody", "animal")).isFalse();
    assertThat(animals.post(Struct.of("isa", Rational.ONE, Atom.of("dog")))).isFalse();
  }

  @Test
  void aVariableNeedsNoNamedInstance() {
    assertThat(animals.simplify(List.of("pet", "dog", "animal", "cat")))
        .containsExactly("cat", "dog");
    assertThat(animals.type(List.of("cat", "bird"))).isNull();
    assertThat(animals.type(List.of("griffin"))).isNull();
  }

  @Test
  void aCycleGoesByItsFirstName() {
    assertThat(animals.simplify(List.of("beast"))).containsExactly("animal");
  }

  @Test
  void aJoinKeepsEveryLeastCommonSuperclass() {
    assertThat(animals.join(List.of("dog"), List.of("cat"))).containsExactly("mammal", "pet");
    assertThat(animals.join(List.of("dog"), List.of("plant"))).isEmpty();
  }

  @Test
  void theClassMustBeAKnownAtom() {
    assertThatThrownBy(() -> animals.isa("nobody", "dgo"))
        .hasMessageContaining("unknown class dgo");
    assertThatThrownBy(() -> animals.post(Struct.of("isa", Atom.of("rex"), new Var())))
        .hasMessageContaining("unbound");
    assertThatThrownBy(() -> animals.post(Struct.of("isa", new Var(), Rational.ONE)))
        .hasMessageContaining("expected atom");
  }

  @Test
  void aFaultyFactIsReportedAtItsPlace() {
    assertFaultyLastFact(
        Facts.animals().add("instance", "rex", "bird"),
        "rex cannot be an instance of bird and of dog, which are disjoint");
    assertFaultyLastFact(
        Facts.animals().add("instance", "gus", "griffin"), "lies below disjoint classes");
    assertFaultyLastFact(
        Facts.animals().add(Struct.of("subclass", Slot.of(0), Atom.of("dog"))), "a variable");
    assertFaultyLastFact(
        Facts.animals().add(Struct.of("instance", Rational.ONE, Atom.of("dog"))),
        "instance/2 must be atoms, found 1");
  }

  @Test
  void loadingReplacesTheFacts() {
    animals.solver.load(new Facts().add("instance", "rex", "cat").list);
    assertThat(animals.isa("rex", "cat")).isTrue();
    assertThat(animals.isa("tom", "cat")).isFalse();
  }

  private static void assertFaultyLastFact(Facts facts, String message) {
    assertThatThrownBy(facts::load)
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            ProgramException.class,
            error -> assertThat(error.place().line()).isEqualTo(facts.list.size()));
  }
}
