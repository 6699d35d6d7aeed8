package org.tclp.lattice.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Fact;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * The hierarchy with its individuals, and the operations on <em>types</em>. A type is the list of
 * the classes that something is in: none of them above another, under their canonical names, in
 * alphabetical order. So equivalent types are equal. The empty type says nothing.
 */
final class Ontology {
  final Hierarchy hierarchy;
  private final Map<Atom, List<Atom>> individuals = new HashMap<>();

  /**
   * Reads the facts.
   *
   * @throws ProgramException for a malformed fact, or an instance of disjoint classes
   */
  Ontology(List<Fact> facts, Cancellation cancellation) {
    Map<Atom, Integer> classes = new LinkedHashMap<>();
    List<int[]> subclasses = new ArrayList<>();
    List<int[]> disjoint = new ArrayList<>();
    List<Fact> instances = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact.term().is("instance", 2)) {
        position(classes, atom(fact, 1));
        instances.add(fact);
      } else {
        int[] pair = {position(classes, atom(fact, 0)), position(classes, atom(fact, 1))};
        (fact.term().is("subclass", 2) ? subclasses : disjoint).add(pair);
      }
    }
    hierarchy = new Hierarchy(new ArrayList<>(classes.keySet()), subclasses, disjoint);
    for (Fact fact : instances) {
      cancellation.check();
      addInstance(fact);
    }
  }

  private static int position(Map<Atom, Integer> classes, Atom kind) {
    Integer known = classes.putIfAbsent(kind, classes.size());
    return known == null ? classes.size() - 1 : known;
  }

  private static Atom atom(Fact fact, int position) {
    Term argument = fact.term().arg(position);
    if (argument instanceof Atom atom) {
      return atom;
    }
    String rule = "the arguments of " + Indicator.of(fact.term()) + " must be atoms, found ";
    throw (Terms.isConstant(argument)
            ? ProgramException.error(
                Struct.of("type_error", Atom.of("atom"), argument), rule + Terms.sketch(argument))
            : ProgramException.instantiation(rule + "a variable"))
        .at(fact.place());
  }

  private void addInstance(Fact fact) {
    Atom individual = atom(fact, 0);
    Atom kind = atom(fact, 1);
    List<Atom> known = typeOf(individual);
    Atom rival = rival(known, kind);
    if (rival != null) {
      String why =
          rival == kind
              ? ", which lies below disjoint classes"
              : " and of " + rival + ", which are disjoint";
      throw ProgramException.error(
              Struct.of("domain_error", Atom.of("consistent_instance"), fact.term()),
              individual + " cannot be an instance of " + kind + why)
          .at(fact.place());
    }
    individuals.put(individual, with(known, kind));
  }

  /** The type that the facts give to a term; empty if they do not name it. */
  List<Atom> typeOf(Term term) {
    return individuals.getOrDefault(term, List.of());
  }

  boolean entails(List<Atom> specific, List<Atom> general) {
    for (Atom kind : general) {
      if (!isIn(specific, kind)) {
        return false;
      }
    }
    return true;
  }

  /** The type of what has both, or null if nothing can. */
  @Nullable List<Atom> meet(List<Atom> first, List<Atom> second) {
    List<Atom> type = first;
    for (Atom kind : second) {
      if (rival(type, kind) != null) {
        return null;
      }
      type = with(type, kind);
    }
    return type;
  }

  /** The most specific type that both entail. */
  List<Atom> join(List<Atom> first, List<Atom> second) {
    if (entails(first, second)) {
      return second;
    }
    List<Atom> type = List.of();
    for (Atom shared : hierarchy.firstAbove(first, kind -> isIn(second, kind))) {
      type = with(type, shared);
    }
    return type;
  }

  private boolean isIn(List<Atom> type, Atom kind) {
    for (Atom own : type) {
      if (hierarchy.isBelow(own, kind)) {
        return true;
      }
    }
    return false;
  }

  /** A class that excludes the new one: that very class if it is empty, or one of the type. */
  private @Nullable Atom rival(List<Atom> type, Atom kind) {
    if (hierarchy.excludes(kind, kind)) {
      return kind;
    }
    for (Atom own : type) {
      if (hierarchy.excludes(kind, own)) {
        return own;
      }
    }
    return null;
  }

  private List<Atom> with(List<Atom> type, Atom kind) {
    if (isIn(type, kind)) {
      return type;
    }
    Atom added = hierarchy.canonical(kind);
    List<Atom> narrowed = new ArrayList<>();
    int position = 0;
    for (Atom own : type) {
      if (!hierarchy.isBelow(added, own)) {
        narrowed.add(own);
        position += own.name().compareTo(added.name()) < 0 ? 1 : 0;
      }
    }
    narrowed.add(position, added);
    return List.copyOf(narrowed);
  }
}
