package org.tclp.z3.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;

/** Merges comparisons that differ only in relation and constant, which settles most bounds. */
final class Parallels {
  private static final Rational HALF = Rational.of(1, 2);

  private Parallels() {}

  /** Merges among the parts of a conjunction or a disjunction, in place. */
  static void merge(Set<Formula> parts, boolean conjunction) {
    Map<Sum, List<Comparison>> bySlope = new HashMap<>();
    for (Formula part : List.copyOf(parts)) {
      if (part instanceof Comparison next && next.divisors().isEmpty()) {
        Sum slope = next.sum().withConstant(Rational.ZERO);
        absorb(next, bySlope.computeIfAbsent(slope, key -> new ArrayList<>()), parts, conjunction);
      }
    }
    parts.remove(Junction.truth(conjunction));
  }

  /**
   * The commonest conjunction, of bounds on one sum, as its tightest ones or as false. Null for any
   * other, and where two bounds have the same root.
   */
  static @Nullable List<Formula> interval(List<Formula> conjuncts) {
    List<Comparison> ends = new ArrayList<>(2);
    for (Formula conjunct : conjuncts) {
      if (!(conjunct instanceof Comparison bound)
          || bound.side() == 0
          || !(ends.isEmpty() || bound.sum().hasSlopeOf(ends.get(0).sum()))) {
        return null;
      }
      boolean needed = true;
      for (int i = ends.size() - 1; needed && i >= 0; i--) {
        Comparison end = ends.get(i);
        int order = end.side() * end.sum().constant().compareTo(bound.sum().constant());
        if (order == 0 && !end.equals(bound)) {
          return null;
        } else if (end.side() != bound.side()) {
          if (order < 0) {
            return List.of(Junction.FALSE);
          }
        } else if (order > 0) {
          ends.remove(i);
        } else {
          needed = false;
        }
      }
      if (needed) {
        ends.add(bound);
      }
    }
    return ends.isEmpty() ? null : List.copyOf(ends);
  }

  private static void absorb(
      Comparison added, List<Comparison> parallel, Set<Formula> parts, boolean conjunction) {
    Comparison current = added;
    int index = 0;
    while (index < parallel.size()) {
      Formula merged = merge(parallel.get(index), current, conjunction);
      if (merged == null) {
        index++;
        continue;
      }
      for (Comparison source : List.of(parallel.remove(index), current)) {
        if (!source.equals(merged)) {
          parts.remove(source);
        }
      }
      parts.add(merged);
      if (!(merged instanceof Comparison next) || !next.sum().hasSlopeOf(added.sum())) {
        return;
      }
      current = next;
      index = 0;
    }
    parallel.add(current);
  }

  /** One formula for the two, found by comparing truth on each stretch of the line, or null. */
  private static @Nullable Formula merge(Comparison one, Comparison other, boolean conjunction) {
    Relation hole = conjunction ? Relation.NOT_EQUAL : Relation.EQUAL;
    if (one.relation() == hole && other.relation() == hole) {
      return null;
    }
    if (conjunction && one.side() != 0 && other.side() != 0) {
      // Most pairs are two bounds with different roots, and need no samples.
      int order = one.side() * one.sum().constant().compareTo(other.sum().constant());
      if (order != 0 && one.side() == other.side()) {
        return order < 0 ? one : other;
      }
      if (order != 0) {
        return order > 0 ? null : Junction.FALSE;
      }
    }
    List<Rational> samples = samples(one, other);
    int first = truth(one, one.relation(), samples);
    int second = truth(other, other.relation(), samples);
    int wanted = conjunction ? first & second : first | second;
    if (wanted == 0 || Integer.bitCount(wanted) == samples.size()) {
      return Junction.truth(wanted != 0);
    }
    if (wanted == first || wanted == second) {
      return wanted == first ? one : other;
    }
    for (Comparison source : List.of(one, other)) {
      for (Relation relation : Relation.values()) {
        if (truth(source, relation, samples) == wanted) {
          return source.with(relation);
        }
      }
    }
    return null;
  }

  /** Values of the common slope at, between and beyond the two roots. */
  private static List<Rational> samples(Comparison one, Comparison other) {
    Rational a = one.sum().constant().negate();
    Rational b = other.sum().constant().negate();
    Rational low = Operation.Kind.MIN.evaluate(a, b);
    Rational high = Operation.Kind.MAX.evaluate(a, b);
    Rational between =
        one.numbers() == Numbers.INTEGERS ? low.add(Rational.ONE) : low.add(high).multiply(HALF);
    return List.of(low.subtract(Rational.ONE), low, between, high, high.add(Rational.ONE));
  }

  private static int truth(Comparison comparison, Relation relation, List<Rational> samples) {
    int bits = 0;
    for (Rational sample : samples) {
      boolean holds = relation.holds(sample.add(comparison.sum().constant()).signum());
      bits = 2 * bits + (holds ? 1 : 0);
    }
    return bits;
  }
}
