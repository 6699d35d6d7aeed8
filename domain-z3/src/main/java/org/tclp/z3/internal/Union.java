package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tclp.api.domain.Bounds;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Term;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.oracle.Oracle;

/**
 * Finds a conjunction for the union of two constraints: those of their conjuncts that hold in both,
 * and linear inequalities that cut off what is left over. A hidden variable counts as one more
 * slot, for formulas that are equivalent stay so when it is hidden again.
 */
final class Union {
  private static final int MOST_CUTS = 32;

  private final Constraint first;
  private final Constraint second;
  private final Oracle oracle;

  /** The two must constrain the same slots. */
  Union(Constraint first, Constraint second, Oracle oracle) {
    this.first = first;
    this.second = second;
    this.oracle = oracle;
  }

  /** Whether the bounds that two operands state leave one of the numbers between two terms. */
  static boolean areApart(
      Constraint first, Term[] firstTerms, Constraint second, Term[] secondTerms, Numbers numbers) {
    if (numbers == Numbers.INTEGERS && (mayStride(first) || mayStride(second))) {
      return false;
    }
    Rational step = numbers == Numbers.INTEGERS ? Rational.ONE : Rational.ZERO;
    for (int i = 0; i < firstTerms.length; i++) {
      Bounds one = boundsOf(firstTerms[i], first, numbers);
      Bounds other = boundsOf(secondTerms[i], second, numbers);
      if (endsBefore(one, other, step) || endsBefore(other, one, step)) {
        return true;
      }
    }
    return false;
  }

  /** The even numbers up to 10 and those from 12 on are neighbours. */
  private static boolean mayStride(Constraint constraint) {
    return !constraint.body().comparisons().stream().allMatch(Comparison::isDifference);
  }

  private static Bounds boundsOf(Term term, Constraint constraint, Numbers numbers) {
    if (term instanceof Slot slot) {
      return StatedBounds.of(constraint.body(), slot.index());
    }
    return Bounds.exactly(Objects.requireNonNull(numbers.valueIn(term)));
  }

  private static boolean endsBefore(Bounds a, Bounds b, Rational step) {
    return a.upper() != null && b.lower() != null && a.upper().add(step).compareTo(b.lower()) < 0;
  }

  /** The union. Empty if there is no such conjunction, or if that is hard to tell. */
  Optional<Constraint> find() {
    Formula either = first.body().or(second.body());
    Cuts cuts = new Cuts(List.of(first.body(), second.body()), oracle);
    Formula cover = commonConjuncts();
    for (int made = 0; !oracle.plainlyImplies(cover, either); made++) {
      Map<Integer, Rational> stray =
          made == MOST_CUTS ? null : oracle.plainlySolve(cover.and(either.negation()));
      Formula cut = stray == null ? null : cuts.excluding(stray, cover);
      if (cut == null) {
        return Optional.empty();
      }
      cover = cover.and(cut);
    }
    Formula body = new Simplifier(oracle).simplify(cover);
    return Optional.of(new Constraint(first.slots(), body, first.witnessesWith(second)));
  }

  private Formula commonConjuncts() {
    List<Formula> common = impliedBy(second, first.body());
    common.addAll(impliedBy(first, second.body()));
    return Junction.all(common);
  }

  /** The conjuncts of a formula, as they are or weakened, that a constraint implies. */
  private List<Formula> impliedBy(Constraint constraint, Formula formula) {
    List<Formula> candidates = new ArrayList<>();
    for (Formula conjunct : formula.conjuncts()) {
      candidates.add(conjunct);
      if (conjunct instanceof Comparison comparison && comparison.divisors().isEmpty()) {
        if (!comparison.relation().holds(-1)) {
          candidates.add(comparison.with(Relation.AT_LEAST));
        }
        if (!comparison.relation().holds(1)) {
          candidates.add(comparison.with(Relation.AT_MOST));
        }
      }
    }
    List<Formula> implied = new ArrayList<>(new LinkedHashSet<>(candidates));
    implied.removeIf(candidate -> !oracle.plainlyImplies(constraint.body(), candidate));
    return implied;
  }
}
