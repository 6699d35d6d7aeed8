package org.tclp.z3.internal.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Terms;

/** A conjunction or disjunction, flat and without repeats. The empty ones are true and false. */
public final class Junction implements Formula {
  public static final Junction TRUE = new Junction(true, List.of());
  public static final Junction FALSE = new Junction(false, List.of());

  private final boolean conjunction;
  private final List<Formula> parts;
  private final int hash;
  private @Nullable SortedSet<Integer> variables;

  private Junction(boolean conjunction, List<Formula> parts) {
    this.conjunction = conjunction;
    this.parts = parts;
    int unordered = 0;
    for (Formula part : parts) {
      unordered += part.hashCode();
    }
    this.hash = Terms.mix(unordered, Boolean.hashCode(conjunction));
  }

  public static Formula truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Formula all(Collection<? extends Formula> parts) {
    return of(true, parts);
  }

  public static Formula any(Collection<? extends Formula> parts) {
    return of(false, parts);
  }

  /** The conjunction or the disjunction, with parallel comparisons merged. */
  public static Formula of(boolean conjunction, Collection<? extends Formula> parts) {
    if (parts.size() == 1) {
      return parts.iterator().next();
    }
    List<Formula> listed = new ArrayList<>(4);
    for (Formula part : parts) {
      if (part instanceof Junction inner && inner.conjunction == conjunction) {
        listed.addAll(inner.parts);
      } else {
        listed.add(part);
      }
    }
    List<Formula> interval = conjunction ? Parallels.interval(listed) : null;
    if (interval != null) {
      return interval.size() == 1 ? interval.get(0) : new Junction(true, interval);
    }
    Set<Formula> flat = new LinkedHashSet<>(listed);
    if (flat.size() > 1) {
      Parallels.merge(flat, conjunction);
    }
    if (flat.contains(truth(!conjunction))) {
      return truth(!conjunction);
    }
    if (flat.size() > 1) {
      return new Junction(conjunction, List.copyOf(flat));
    }
    return flat.isEmpty() ? truth(conjunction) : flat.iterator().next();
  }

  public boolean isConjunction() {
    return conjunction;
  }

  public List<Formula> parts() {
    return parts;
  }

  @Override
  public List<Formula> conjuncts() {
    return conjunction ? parts : List.of(this);
  }

  @Override
  public Formula negation() {
    List<Formula> negations = new ArrayList<>();
    for (Formula part : parts) {
      negations.add(part.negation());
    }
    return of(!conjunction, negations);
  }

  @Override
  public boolean holdsAt(Map<Integer, Rational> point) {
    for (Formula part : parts) {
      if (part.holdsAt(point) != conjunction) {
        return !conjunction;
      }
    }
    return conjunction;
  }

  @Override
  public SortedSet<Integer> variables() {
    if (variables == null) {
      SortedSet<Integer> union = new TreeSet<>();
      for (Formula part : parts) {
        union.addAll(part.variables());
      }
      variables = union;
    }
    return variables;
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> found = new ArrayList<>();
    for (Formula part : parts) {
      found.addAll(part.comparisons());
    }
    return found;
  }

  @Override
  public Formula replace(Function<Comparison, Formula> replacement) {
    List<Formula> replaced = new ArrayList<>();
    boolean changed = false;
    for (Formula part : parts) {
      Formula next = part.replace(replacement);
      changed |= next != part;
      replaced.add(next);
    }
    return changed ? of(conjunction, replaced) : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Junction that
        && hash == that.hash
        && conjunction == that.conjunction
        && (parts.equals(that.parts) || new HashSet<>(parts).equals(new HashSet<>(that.parts)));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
