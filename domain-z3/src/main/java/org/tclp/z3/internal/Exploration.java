package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.LocalSearch;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/** Collects solutions of a formula, until they show which sums have one value only. */
final class Exploration {
  private final Oracle oracle;
  private final Formula body;
  private final List<Map<Integer, Rational>> solutions = new ArrayList<>();

  Exploration(Oracle oracle, Formula body) {
    this.oracle = oracle;
    this.body = body;
  }

  /** The rational solutions that were found. */
  List<Map<Integer, Rational>> solutions() {
    return solutions;
  }

  /** Whether there is a solution. The guesses are tried before Z3. */
  boolean start(List<Map<Integer, Rational>> guesses) {
    for (Map<Integer, Rational> guess : guesses) {
      Map<Integer, Rational> solution = LocalSearch.repair(body, guess);
      if (solution != null && !solutions.contains(solution)) {
        solutions.add(solution);
      }
    }
    if (!solutions.isEmpty()) {
      return true;
    }
    Map<Integer, Rational> solution = oracle.solve(body);
    if (solution != null && solution.keySet().containsAll(body.variables())) {
      solutions.add(solution);
    }
    return solution != null;
  }

  /** Those of some linear sums that have the same rational value in all solutions. */
  Map<Sum, Rational> forced(List<Sum> sums) {
    if (solutions.isEmpty()) {
      return forcedOneByOne(sums);
    }
    Map<Sum, Rational> suspects = new LinkedHashMap<>();
    for (Sum sum : sums) {
      if (body.variables().containsAll(sum.variables())) {
        suspects.put(sum, sum.valueAt(solutions.get(0)));
      }
    }
    solutions.forEach(solution -> acquit(suspects, solution));
    while (!suspects.isEmpty()) {
      shake(suspects);
      List<Formula> changes = new ArrayList<>();
      suspects.forEach((sum, value) -> changes.add(differs(sum, value)));
      Map<Integer, Rational> other = oracle.solve(body.and(Junction.any(changes)));
      if (other == null) {
        break;
      }
      if (!other.keySet().containsAll(body.variables())) {
        return forcedOneByOne(suspects.keySet());
      }
      solutions.add(other);
      acquit(suspects, other);
    }
    return suspects;
  }

  private void shake(Map<Sum, Rational> suspects) {
    Set<Integer> newestFirst = new TreeSet<>(Comparator.reverseOrder());
    suspects.keySet().forEach(sum -> newestFirst.addAll(sum.variables()));
    Map<Integer, Rational> last = solutions.get(solutions.size() - 1);
    Map<Integer, Rational> shaken = LocalSearch.shake(body, last, newestFirst);
    if (acquit(suspects, shaken)) {
      solutions.add(shaken);
    }
  }

  private static boolean acquit(Map<Sum, Rational> suspects, Map<Integer, Rational> solution) {
    return suspects.entrySet().removeIf(s -> !s.getKey().valueAt(solution).equals(s.getValue()));
  }

  /** The slow way, for solutions that are irrational: Z3 evaluates each sum. */
  private Map<Sum, Rational> forcedOneByOne(Collection<Sum> sums) {
    Map<Sum, Rational> forced = new HashMap<>();
    for (Sum sum : sums) {
      Formula named =
          oracle.numbers().compare(Sum.variable(Constraint.HIDDEN), Relation.EQUAL, sum);
      Rational value = Objects.requireNonNull(oracle.solve(body.and(named))).get(Constraint.HIDDEN);
      if (value != null && !oracle.isSatisfiable(body.and(differs(sum, value)))) {
        forced.put(sum, value);
      }
    }
    return forced;
  }

  private Formula differs(Sum sum, Rational value) {
    return oracle.numbers().compare(sum, Relation.NOT_EQUAL, Sum.of(value));
  }
}
