package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Operation;
import org.tclp.z3.internal.formula.Sum;

/** The steps of quantifier elimination that are simple, exact and need no solver. */
final class Elimination {
  /** Equations are not substituted into one another beyond this many operations in a sum. */
  private static final int MOST_OPERATIONS = 24;

  private Elimination() {}

  /** Eliminates a hidden variable by an equation, or gives null. */
  static @Nullable Formula byEquation(Formula body) {
    Formula result = byEquation(body, true);
    return result != null ? result : byEquation(body, false);
  }

  private static @Nullable Formula byEquation(Formula body, boolean unitsOnly) {
    for (Formula conjunct : body.conjuncts()) {
      if (conjunct instanceof Comparison equation && equation.relation() == Relation.EQUAL) {
        for (int hidden : Constraint.hiddenIn(equation)) {
          Rational slope = equation.sum().slopeOf(hidden).abs();
          boolean usable = unitsOnly ? slope.equals(Rational.ONE) : !slope.isZero();
          Formula result = usable ? substitute(body, equation, hidden, slope) : null;
          if (result != null) {
            return result;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Formula substitute(
      Formula body, Comparison equation, int hidden, Rational slope) {
    Sum value = equation.sum().solveFor(hidden);
    Formula result = body.substitute(Map.of(hidden, value));
    if (equation.numbers() == Numbers.INTEGERS) {
      Sum remainder = Operation.apply(Operation.Kind.MOD, value.times(slope), Sum.of(slope));
      result = result.and(Numbers.INTEGERS.compare(remainder, Relation.EQUAL, Sum.ZERO));
    }
    boolean small =
        value.operations().isEmpty()
            || operations(result) <= Math.max(MOST_OPERATIONS, operations(body));
    return small ? result : null;
  }

  private static int operations(Formula formula) {
    int most = 0;
    for (Comparison comparison : formula.comparisons()) {
      most = Math.max(most, comparison.sum().allOperations().size());
    }
    return most;
  }

  /** Eliminates the hidden variable with the fewest pairs of bounds (Fourier-Motzkin), or null. */
  static @Nullable Formula byBounds(Formula body) {
    Map<Integer, Bracket> brackets = new TreeMap<>();
    for (Formula conjunct : body.conjuncts()) {
      for (int hidden : Constraint.hiddenIn(conjunct)) {
        brackets.computeIfAbsent(hidden, Bracket::new).add(conjunct);
      }
    }
    return brackets.values().stream()
        .filter(Bracket::isExact)
        .min(Comparator.comparingInt(Bracket::growth))
        .map(bracket -> bracket.eliminateFrom(body))
        .orElse(null);
  }

  /** Splits conjuncts into sets that are connected by the variables that pass the test. */
  static Collection<List<Formula>> components(List<Formula> conjuncts, IntPredicate connects) {
    Map<Integer, List<Formula>> users = new HashMap<>();
    for (Formula conjunct : conjuncts) {
      for (int variable : conjunct.variables()) {
        if (connects.test(variable)) {
          users.computeIfAbsent(variable, key -> new ArrayList<>()).add(conjunct);
        }
      }
    }
    List<List<Formula>> components = new ArrayList<>();
    Set<Formula> seen = new HashSet<>();
    for (Formula seed : conjuncts) {
      if (!seen.add(seed)) {
        continue;
      }
      List<Formula> component = new ArrayList<>(List.of(seed));
      for (int i = 0; i < component.size(); i++) {
        for (int variable : component.get(i).variables()) {
          List<Formula> neighbours = users.remove(variable);
          if (neighbours != null) {
            neighbours.stream().filter(seen::add).forEachOrdered(component::add);
          }
        }
      }
      components.add(component);
    }
    return components;
  }

  /** The conjuncts on one variable. */
  private static final class Bracket {
    private final int variable;
    private final List<Comparison> lower = new ArrayList<>();
    private final List<Comparison> upper = new ArrayList<>();
    private boolean holes;
    private boolean tangled;

    Bracket(int variable) {
      this.variable = variable;
    }

    void add(Formula conjunct) {
      if (!(conjunct instanceof Comparison bound)
          || bound.relation() == Relation.EQUAL
          || !bound.divisors().isEmpty()
          || bound.sum().slopeOf(variable).isZero()) {
        tangled = true;
      } else if (bound.relation() == Relation.NOT_EQUAL) {
        holes = true;
      } else {
        boolean holdsAbove = bound.relation().holds(bound.sum().slopeOf(variable).signum());
        (holdsAbove ? lower : upper).add(bound);
      }
    }

    /** Between two bounds there need not be an integer, unless one of them is always whole. */
    boolean isExact() {
      boolean open = lower.isEmpty() || upper.isEmpty();
      return !tangled && (open || (!holes && (areAttained(lower) || areAttained(upper))));
    }

    private boolean areAttained(List<Comparison> bounds) {
      return bounds.stream()
          .allMatch(
              bound ->
                  bound.numbers() == Numbers.REALS
                      || bound.sum().slopeOf(variable).abs().equals(Rational.ONE));
    }

    int growth() {
      return lower.size() * upper.size() - lower.size() - upper.size();
    }

    Formula eliminateFrom(Formula body) {
      List<Formula> rest = new ArrayList<>(body.conjuncts());
      rest.removeIf(conjunct -> conjunct.variables().contains(variable));
      for (Comparison low : lower) {
        for (Comparison high : upper) {
          boolean closed = low.relation().holds(0) && high.relation().holds(0);
          Sum least = low.sum().solveFor(variable);
          Sum most = high.sum().solveFor(variable);
          rest.add(low.numbers().compare(least, closed ? Relation.AT_MOST : Relation.LESS, most));
        }
      }
      return Junction.all(rest);
    }
  }
}
