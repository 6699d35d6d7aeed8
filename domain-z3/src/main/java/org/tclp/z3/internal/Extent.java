package org.tclp.z3.internal;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;

/** The tightest bounds of a variable, where they can be found without Z3. */
final class Extent {
  private static final Rational HALF = Rational.of(1, 2);

  /** Beyond this many conjuncts, bounds would cost more than the checks that they spare. */
  private static final int MOST_CONJUNCTS = 64;

  private Extent() {}

  /** The bounds over the solutions of a satisfiable formula, or {@link Bounds#UNKNOWN}. */
  static Bounds of(Formula body, int variable) {
    if (StatedBounds.areAll(body, variable)) {
      return StatedBounds.of(body, variable);
    }
    for (List<Formula> component : Elimination.components(body.conjuncts(), any -> true)) {
      if (component.stream().anyMatch(conjunct -> conjunct.variables().contains(variable))) {
        Formula own = projected(Junction.all(component), variable);
        return own == null ? Bounds.UNKNOWN : onALine(own, variable);
      }
    }
    return Bounds.NONE;
  }

  /** What a formula says of one variable, or null if the simple steps do not get there. */
  private static @Nullable Formula projected(Formula formula, int variable) {
    Set<Integer> others = new TreeSet<>(formula.variables());
    others.remove(variable);
    Formula body = formula.substitute(Constraint.numberedFrom(Constraint.HIDDEN, others));
    while (body != null && !Constraint.hiddenIn(body).isEmpty()) {
      if (body.conjuncts().size() > MOST_CONJUNCTS) {
        return null;
      }
      Formula next = Elimination.byEquation(body);
      body = next != null ? next : Elimination.byBounds(body);
    }
    return body;
  }

  /** A linear formula on one variable changes its truth only at the roots of its comparisons. */
  private static Bounds onALine(Formula formula, int variable) {
    NavigableSet<Rational> roots = new TreeSet<>();
    boolean whole = false;
    for (Comparison comparison : formula.comparisons()) {
      if (!comparison.sum().operations().isEmpty()) {
        return Bounds.UNKNOWN;
      }
      roots.add(comparison.sum().constant().negate());
      whole = comparison.numbers() == Numbers.INTEGERS;
    }
    Predicate<Rational> holds = value -> formula.holdsAt(Map.of(variable, value));
    Rational lower = end(roots, Rational.ONE, whole, holds);
    Rational upper = end(roots.descendingSet(), Rational.MINUS_ONE, whole, holds);
    return new Bounds(
        lower, lower != null && holds.test(lower), upper, upper != null && holds.test(upper));
  }

  /** Where the solutions begin, on a walk through the roots; null if they reach beyond them all. */
  private static @Nullable Rational end(
      NavigableSet<Rational> roots, Rational step, boolean whole, Predicate<Rational> holds) {
    if (roots.isEmpty() || holds.test(roots.first().subtract(step))) {
      return null;
    }
    for (Rational root : roots) {
      Rational next = roots.higher(root);
      Rational after = whole || next == null ? root.add(step) : root.add(next).multiply(HALF);
      if (holds.test(root)) {
        return root;
      }
      if (holds.test(after)) {
        return whole ? after : root;
      }
    }
    throw new IllegalStateException("a stored constraint has no solution");
  }
}
