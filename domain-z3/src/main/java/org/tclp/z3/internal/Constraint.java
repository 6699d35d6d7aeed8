package org.tclp.z3.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.FormulaWriter;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Sum;

/** A stored constraint: there are values of the hidden variables for which the body holds. */
final class Constraint {
  /** Variables from this number on are hidden; those below it are slots. Z3 counts to 2^30. */
  static final int HIDDEN = 1 << 28;

  static final Constraint TRUE = new Constraint(new TreeSet<>(), Junction.TRUE, List.of());

  private final SortedSet<Integer> slots;
  private final Formula body;
  private final List<Map<Integer, Rational>> witnesses;
  private @Nullable Map<Integer, Bounds> bounds;

  /**
   * Numbers the hidden variables afresh, so that more constraints are equal.
   *
   * @param slots those that it constrains, whether or not they are in the body
   * @param witnesses some solutions for the slots, which refute most entailments without Z3
   */
  Constraint(SortedSet<Integer> slots, Formula body, List<Map<Integer, Rational>> witnesses) {
    this.slots = slots;
    this.body = body.substitute(numberedFrom(HIDDEN, hiddenIn(body)));
    this.witnesses = witnesses;
  }

  static SortedSet<Integer> hiddenIn(Formula formula) {
    return formula.variables().tailSet(HIDDEN);
  }

  /** The substitution that gives variables consecutive numbers. */
  static Map<Integer, Sum> numberedFrom(int first, Collection<Integer> variables) {
    Map<Integer, Sum> renaming = new HashMap<>();
    for (int variable : variables) {
      renaming.put(variable, Sum.variable(first + renaming.size()));
    }
    return renaming;
  }

  SortedSet<Integer> slots() {
    return slots;
  }

  SortedSet<Integer> hidden() {
    return hiddenIn(body);
  }

  Formula body() {
    return body;
  }

  List<Map<Integer, Rational>> witnesses() {
    return witnesses;
  }

  Bounds bounds(int slot) {
    bounds = bounds == null ? new HashMap<>(2) : bounds;
    return bounds.computeIfAbsent(slot, variable -> Extent.of(body, variable));
  }

  /** A few witnesses of this constraint and of another, for their union. */
  List<Map<Integer, Rational>> witnessesWith(Constraint other) {
    return Stream.concat(witnesses.stream().limit(2), other.witnesses.stream().limit(2)).toList();
  }

  /** The sum of each slot's argument, or null if one of them has none. */
  @Nullable Map<Integer, Sum> bind(Term[] arguments, Function<Term, @Nullable Sum> sumOf) {
    Map<Integer, Sum> values = new HashMap<>();
    for (int slot : slots) {
      Sum value = sumOf.apply(arguments[slot].deref());
      if (value == null) {
        return null;
      }
      values.put(slot, value);
    }
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that && slots.equals(that.slots) && body.equals(that.body);
  }

  @Override
  public int hashCode() {
    return Terms.mix(slots.hashCode(), body.hashCode());
  }

  @Override
  public String toString() {
    return FormulaWriter.write(body) + " on " + slots;
  }
}
