package org.tclp.lattice.internal;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.Cancellation;
import org.tclp.api.domain.Fact;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The operations on typings. No goal ties two variables, so all of them go slot by slot. */
public final class LatticeSolver implements Solver<Typing> {
  private static final Atom ISA = Atom.of("isa");

  private final Cancellation cancellation;
  private Ontology ontology;

  @Inject
  LatticeSolver(Cancellation cancellation) {
    this.cancellation = cancellation;
    ontology = new Ontology(List.of(), cancellation);
  }

  @Override
  public void load(List<Fact> facts) {
    ontology = new Ontology(facts, cancellation);
  }

  Ontology ontology() {
    return ontology;
  }

  @Override
  public Store<Typing> newStore(StoreContext context) {
    return new LatticeStore(this, context.bindings());
  }

  @Override
  public Typing unconstrained() {
    return Typing.NONE;
  }

  @Override
  public boolean entails(Typing specific, Typing general, Term[] arguments) {
    for (int slot = 0; slot < general.size(); slot++) {
      if (!ontology.entails(typeOf(arguments[slot], specific), general.typeOf(slot))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean forcesEqual(Typing typing, int slot, int otherSlot) {
    return false;
  }

  @Override
  public List<Term> print(Typing typing, int slots) {
    List<Term> goals = new ArrayList<>();
    for (int slot = 0; slot < typing.size(); slot++) {
      for (Atom kind : typing.typeOf(slot)) {
        goals.add(new Struct(ISA, Slot.of(slot), kind));
      }
    }
    return goals;
  }

  @Override
  public Typing restate(Typing typing, Term[] terms) {
    return Typing.of(terms.length, slot -> typeOf(terms[slot], typing));
  }

  @Override
  public Typing join(Typing first, Typing second) {
    return Typing.of(
        Math.min(first.size(), second.size()),
        slot -> ontology.join(first.typeOf(slot), second.typeOf(slot)));
  }

  /** The hierarchy is finite, so a chain of joins stops by itself. */
  @Override
  public Typing widen(Typing older, Typing newer, List<Rational> thresholds) {
    return newer;
  }

  @Override
  public Map<String, Long> statistics() {
    Map<String, Long> counters = new LinkedHashMap<>();
    counters.put("classes", (long) ontology.hierarchy.size());
    counters.put("hierarchy steps", ontology.hierarchy.steps());
    return counters;
  }

  private List<Atom> typeOf(Term term, Typing typing) {
    return term instanceof Slot slot ? typing.typeOf(slot.index()) : ontology.typeOf(term);
  }
}
