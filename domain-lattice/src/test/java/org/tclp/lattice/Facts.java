package org.tclp.lattice;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.Place;
import org.tclp.api.domain.Fact;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Struct;

/** Builds the facts of an ontology, one to a line. */
final class Facts {
  final List<Fact> list = new ArrayList<>();

  Facts add(String predicate, String first, String second) {
    return add(Struct.of(predicate, Atom.of(first), Atom.of(second)));
  }

  Facts add(Struct fact) {
    list.add(new Fact(fact, new Place("facts.pl", list.size() + 1, 1, "")));
    return this;
  }

  /** Adds facts that are written as {@code "dog:mammal cat:mammal"}. */
  Facts addAll(String predicate, String pairs) {
    for (String pair : pairs.split(" ")) {
      add(predicate, pair.split(":")[0], pair.split(":")[1]);
    }
    return this;
  }

  /** Multiple inheritance, a cycle, an empty class, and a class with no relatives. */
  static Facts animals() {
    return new Facts()
        .addAll("subclass", "dog:mammal dog:pet cat:mammal cat:pet mammal:animal bird:animal")
        .addAll("subclass", "animal:beast beast:animal griffin:cat griffin:bird")
        .addAll("disjoint", "mammal:bird")
        .addAll("instance", "rex:dog tweety:bird tweety:pet tom:cat leo:mammal fern:plant");
  }

  Reasoner<?> load() {
    Solver<?> solver = Wiring.solverOf(new LatticeDomain());
    solver.load(list);
    return new Reasoner<>(solver);
  }
}
