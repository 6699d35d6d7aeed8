package org.example.finite;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.domain.PlainDomain;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** {@code one_of(X, [a, b])}. A constraint maps each slot to the atoms that it may still be. */
public final class FiniteDomain implements PlainDomain<Map<Term, Set<Term>>> {
  @Override
  public String name() {
    return "finite";
  }

  @Override
  public Set<Indicator> constraints() {
    return Set.of(Indicator.of("one_of", 2));
  }

  @Override
  public Sort sort() {
    return Sort.ATOM;
  }

  @Override
  public Map<Term, Set<Term>> unconstrained() {
    return Map.of();
  }

  @Override
  public Map<Term, Set<Term>> read(Struct goal) {
    Term subject = goal.arg(0);
    Set<Term> choices = Set.copyOf(Terms.elements(goal.arg(1)));
    if (!choices.stream().allMatch(this::isValue)) {
      throw new OutsideDomainException("the choices of one_of/2 must be atoms");
    }
    // A value among the choices says nothing; any other is left with no choice at all.
    return choices.contains(subject)
        ? Map.of()
        : Map.of(subject, subject instanceof Slot ? choices : Set.of());
  }

  @Override
  public Map<Term, Set<Term>> conjoin(Map<Term, Set<Term>> first, Map<Term, Set<Term>> second) {
    Map<Term, Set<Term>> both = new HashMap<>(first);
    second.forEach((slot, choices) -> both.merge(slot, choices, FiniteDomain::intersection));
    return both;
  }

  @Override
  public boolean isSatisfiable(Map<Term, Set<Term>> constraint) {
    return !constraint.containsValue(Set.of());
  }

  @Override
  public boolean entails(Map<Term, Set<Term>> specific, Map<Term, Set<Term>> general) {
    return conjoin(specific, general).equals(specific);
  }

  @Override
  public Map<Term, Set<Term>> project(Map<Term, Set<Term>> constraint, Set<Slot> kept) {
    Map<Term, Set<Term>> projection = new HashMap<>(constraint);
    projection.keySet().retainAll(kept);
    return projection;
  }

  @Override
  public List<Struct> print(Map<Term, Set<Term>> constraint) {
    return constraint.keySet().stream().map(slot -> goal(slot, constraint.get(slot))).toList();
  }

  @Override
  public Optional<Term> forcedValue(Map<Term, Set<Term>> constraint, Slot slot) {
    Set<Term> choices = constraint.getOrDefault(slot, Set.of());
    return choices.size() == 1 ? choices.stream().findAny() : Optional.empty();
  }

  private static Struct goal(Term slot, Set<Term> choices) {
    List<Term> sorted = choices.stream().sorted(Comparator.comparing(Term::toString)).toList();
    return Struct.of("one_of", slot, Terms.list(sorted));
  }

  private static Set<Term> intersection(Set<Term> first, Set<Term> second) {
    return first.stream().filter(second::contains).collect(Collectors.toSet());
  }
}
