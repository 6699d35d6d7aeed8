package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.oracle.Oracle;

/** Drops each comparison whose truth its context decides. The result is equivalent. */
final class Simplifier {
  private final Oracle oracle;

  Simplifier(Oracle oracle) {
    this.oracle = oracle;
  }

  /** Simplifies a satisfiable formula. */
  Formula simplify(Formula formula) {
    List<Formula> results = new ArrayList<>();
    for (List<Formula> component : Elimination.components(formula.conjuncts(), any -> true)) {
      results.add(simplify(Junction.all(component), Junction.TRUE));
    }
    return Junction.all(results);
  }

  /** First lifts out what all the branches imply, which often leaves no disjunction at all. */
  Formula tidy(Formula formula) {
    List<Formula> implied = new ArrayList<>();
    for (Formula candidate : candidates(formula)) {
      if (oracle.plainlyImplies(formula, candidate)) {
        implied.add(candidate);
      }
    }
    Formula hull = Junction.all(implied);
    return simplify(oracle.plainlyImplies(hull, formula) ? hull : hull.and(formula));
  }

  /** The comparisons of a formula, with each equation as two inequalities too. */
  static Set<Formula> candidates(Formula formula) {
    Set<Formula> candidates = new LinkedHashSet<>();
    for (Comparison comparison : formula.comparisons()) {
      candidates.add(comparison);
      candidates.addAll(comparison.halves());
    }
    return candidates;
  }

  private Formula simplify(Formula formula, Formula context) {
    if (!(formula instanceof Junction junction)) {
      if (oracle.plainlyImplies(context, formula)) {
        return Junction.TRUE;
      }
      return oracle.plainlyImplies(context, formula.negation()) ? Junction.FALSE : formula;
    }
    boolean conjunction = junction.isConjunction();
    List<Formula> parts = new ArrayList<>(junction.parts());
    boolean again = false;
    for (int i = parts.size() - 1; i >= 0; i--) {
      Formula part = parts.remove(i);
      Formula others = Junction.of(conjunction, parts);
      Formula simple = simplify(part, context.and(conjunction ? others : others.negation()));
      parts.add(i, simple);
      // Dropping a whole part makes no other one redundant; changing a part can.
      again |= simple != Junction.truth(conjunction) && size(simple) < size(part);
    }
    Formula result = Junction.of(conjunction, parts);
    return again ? simplify(result, context) : result;
  }

  private static int size(Formula formula) {
    return formula.comparisons().size();
  }
}
