package org.tclp.api.domain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.ProgramException;
import org.tclp.api.internal.shared.MergeTerms;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/**
 * The solver of a plain domain. It keeps track of sorts, and substitutes by printing and reading.
 */
final class PlainSolver<C> implements Solver<Stored<C>> {
  private final PlainDomain<C> domain;

  /** Adapts the domain. */
  PlainSolver(PlainDomain<C> domain) {
    if (domain.sort() == Sort.ANY) {
      throw new ConfigurationException(
          "the plain domain " + domain.name() + " must be of the sort NUMBER or ATOM");
    }
    this.domain = domain;
  }

  @Override
  public Store<Stored<C>> newStore(StoreContext context) {
    return new PlainStore<>(domain, this, context.bindings());
  }

  @Override
  public Stored<C> unconstrained() {
    return stored(domain.unconstrained(), Set.of());
  }

  @Override
  public boolean entails(Stored<C> specific, Stored<C> general, Term[] arguments) {
    return entails(specific.constraint(), specific.slots(), general, arguments);
  }

  /** Entailment from a constraint under which the slots {@code known} are values. */
  boolean entails(C specific, Set<Slot> known, Stored<C> general, Term[] arguments) {
    boolean identity = true;
    for (Slot slot : general.slots()) {
      Term argument = arguments[slot.index()];
      if (!(argument instanceof Slot ? known.contains(argument) : domain.isValue(argument))) {
        return false;
      }
      identity &= slot.equals(argument);
    }
    C instance =
        identity ? general.constraint() : read(general.goals(), slot -> arguments[index(slot)]);
    return instance != null && domain.entails(specific, instance);
  }

  @Override
  public boolean forcesEqual(Stored<C> stored, int slot, int otherSlot) {
    return domain.forcesEqual(stored.constraint(), Slot.of(slot), Slot.of(otherSlot));
  }

  @Override
  public List<Term> print(Stored<C> stored, int slots) {
    List<Term> goals = new ArrayList<>(stored.goals());
    Set<Term> mentioned = new HashSet<>(Terms.variables(Terms.list(goals)));
    for (Slot slot : stored.slots()) {
      if (!mentioned.contains(slot)) {
        goals.add(domain.anyValue(slot));
      }
    }
    return goals;
  }

  @Override
  public Bounds bounds(Stored<C> stored, int slot) {
    return domain.bounds(stored.constraint(), Slot.of(slot));
  }

  /** Says the constraint of the first position of each slot, and again of each repetition. */
  @Override
  public Stored<C> restate(Stored<C> stored, Term[] terms) {
    Map<Slot, Slot> renaming = new HashMap<>();
    Set<Slot> slots = new LinkedHashSet<>();
    C result = domain.unconstrained();
    for (int i = 0; i < terms.length; i++) {
      if (terms[i] instanceof Slot slot && stored.slots().contains(slot)) {
        renaming.putIfAbsent(slot, Slot.of(i));
        slots.add(Slot.of(i));
      } else if (!(terms[i] instanceof Slot) && domain.isValue(terms[i])) {
        result = domain.conjoin(result, domain.describe(Slot.of(i), terms[i]));
        slots.add(Slot.of(i));
      }
    }
    C kept = domain.project(stored.constraint(), Set.copyOf(renaming.keySet()));
    result = domain.conjoin(result, rename(kept, renaming));
    for (Slot position : slots) {
      if (terms[position.index()] instanceof Slot slot && !position.equals(renaming.get(slot))) {
        renaming.put(slot, position);
        result = domain.conjoin(result, rename(kept, renaming));
      }
    }
    return stored(result, slots);
  }

  @Override
  public Stored<C> join(Stored<C> first, Stored<C> second) {
    Set<Slot> shared = new LinkedHashSet<>(first.slots());
    shared.retainAll(second.slots());
    return stored(
        domain.join(
            domain.project(first.constraint(), shared),
            domain.project(second.constraint(), shared)),
        shared);
  }

  @Override
  public Stored<C> widen(Stored<C> older, Stored<C> newer, List<Rational> thresholds) {
    C before = domain.project(older.constraint(), newer.slots());
    return stored(domain.widen(before, newer.constraint(), thresholds), newer.slots());
  }

  @Override
  public Optional<Stored<C>> merge(
      Stored<C> first, Term[] firstTerms, Stored<C> second, Term[] secondTerms) {
    if (!termsOf(first, firstTerms).match(termsOf(second, secondTerms))) {
      return Optional.empty();
    }
    Stored<C> one = restate(first, firstTerms);
    Stored<C> other = restate(second, secondTerms);
    if (!isExact(one, firstTerms) || !isExact(other, secondTerms)) {
      return Optional.empty();
    }
    return domain.merge(one.constraint(), other.constraint()).map(c -> stored(c, one.slots()));
  }

  @Override
  public List<Stored<C>> complement(Stored<C> stored, int slots) {
    return domain.complement(stored.constraint()).stream()
        .filter(domain::isSatisfiable)
        .map(piece -> stored(piece, stored.slots()))
        .toList();
  }

  private MergeTerms termsOf(Stored<C> stored, Term[] terms) {
    return new MergeTerms(
        List.of(terms),
        term -> term instanceof Slot ? stored.slots().contains(term) : domain.isValue(term));
  }

  /** Whether a restated constraint still has the values and the repetitions of its terms. */
  private boolean isExact(Stored<C> restated, Term[] terms) {
    for (Slot slot : restated.slots()) {
      Term term = terms[slot.index()];
      int first = List.of(terms).indexOf(term);
      boolean kept =
          term instanceof Slot
              ? first == slot.index() || forcesEqual(restated, first, slot.index())
              : domain.forcedValue(restated.constraint(), slot).isPresent();
      if (!kept) {
        return false;
      }
    }
    return true;
  }

  Stored<C> stored(C constraint, Set<Slot> slots) {
    return new Stored<>(
        constraint, Collections.unmodifiableSet(slots), List.copyOf(domain.print(constraint)));
  }

  /** The constraint on other slots. The renaming covers all that it mentions. */
  C rename(C constraint, Map<Slot, Slot> renaming) {
    List<Struct> goals = domain.print(constraint);
    C renamed = null;
    if (renaming.keySet().containsAll(Terms.variables(Terms.list(goals)))) {
      renamed = read(goals, slot -> Objects.requireNonNull(renaming.get(slot)));
    }
    if (renamed == null) {
      throw ProgramException.undecided(
          "the domain %s is faulty: its projection %s on %s is unsatisfiable or has other slots"
              .formatted(domain.name(), goals, renaming.keySet()));
    }
    return renamed;
  }

  /** The conjunction of the goals with their slots replaced, or null if it is unsatisfiable. */
  private @Nullable C read(List<Struct> goals, UnaryOperator<Term> replacement) {
    C result = domain.unconstrained();
    for (Struct goal : goals) {
      result = conjoin(result, (Struct) Terms.replace(goal, replacement));
      if (result == null) {
        return null;
      }
    }
    return result;
  }

  /** The constraint with one more goal, or null if that is unsatisfiable. */
  @Nullable C conjoin(C constraint, Struct goal) {
    C added = domain.read(goal);
    if (!domain.isSatisfiable(added)) {
      return null;
    }
    C both = domain.conjoin(constraint, added);
    return domain.isSatisfiable(both) ? both : null;
  }

  private static int index(Term slot) {
    return ((Slot) slot).index();
  }
}
