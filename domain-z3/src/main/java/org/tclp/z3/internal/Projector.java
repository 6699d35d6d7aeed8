package org.tclp.z3.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.tclp.api.linear.Relation;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Equivalence;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/** Eliminates the hidden variables of satisfiable formulas, exactly or from one side. */
final class Projector {
  private final Oracle oracle;
  private final Simplifier simplifier;

  Projector(Oracle oracle) {
    this.oracle = oracle;
    this.simplifier = new Simplifier(oracle);
  }

  /**
   * The constraint that a part puts on some linear sums.
   *
   * @param values the sum of each slot
   * @param elimination one of the other methods
   */
  Constraint describe(
      Part part, Map<Integer, Sum> values, BiFunction<Projector, Formula, Formula> elimination) {
    SortedSet<Integer> slots = new TreeSet<>(values.keySet());
    Formula body = isOverSlots(part.body(), values) ? part.body() : overSlots(part.body(), values);
    return new Constraint(slots, elimination.apply(this, body), part.evaluate(values));
  }

  /** A generator's variables are mostly numbered as the slots of its call. */
  private static boolean isOverSlots(Formula body, Map<Integer, Sum> values) {
    for (Map.Entry<Integer, Sum> value : values.entrySet()) {
      if (!value.getValue().isVariable(value.getKey())) {
        return false;
      }
    }
    return values.keySet().containsAll(body.variables());
  }

  /** The formula with each slot equal to its sum, and every other variable hidden. */
  private Formula overSlots(Formula body, Map<Integer, Sum> values) {
    SortedSet<Integer> variables = new TreeSet<>(body.variables());
    values.values().forEach(value -> variables.addAll(value.variables()));
    Map<Integer, Sum> renaming = Constraint.numberedFrom(Constraint.HIDDEN, variables);
    Map<Integer, Sum> others = new TreeMap<>(values);
    for (int slot : new TreeSet<>(values.keySet())) {
      Sum value = Objects.requireNonNull(values.get(slot));
      int first = value.isConstant() ? -1 : value.variables().first();
      if (variables.contains(first) && value.isVariable(first)) {
        variables.remove(first);
        renaming.put(first, Sum.variable(slot));
        others.remove(slot);
      }
    }
    List<Formula> conjuncts = new ArrayList<>();
    others.forEach(
        (slot, value) ->
            conjuncts.add(
                oracle
                    .numbers()
                    .compare(Sum.variable(slot), Relation.EQUAL, value.substitute(renaming))));
    conjuncts.add(body.substitute(renaming));
    return Junction.all(conjuncts);
  }

  /** An equivalent formula, with a hidden variable left only where it cannot be eliminated. */
  Formula exactly(Formula formula) {
    Formula result = Constraint.hiddenIn(formula).isEmpty() ? formula : withoutHidden(formula);
    // A recursion piles up implied conjuncts, but a few cost less to keep than to find.
    boolean crowded = result.comparisons().size() > 2 * result.variables().size() + 2;
    return crowded ? simplifier.simplify(result) : result;
  }

  private Formula withoutHidden(Formula formula) {
    List<Formula> results = new ArrayList<>();
    Formula body = withoutZ3(formula);
    for (List<Formula> component :
        Elimination.components(body.conjuncts(), variable -> variable >= Constraint.HIDDEN)) {
      results.add(byZ3(Junction.all(component)));
    }
    return Junction.all(results);
  }

  /** An equivalent formula, in which only equations have been used. */
  Formula cheaply(Formula formula) {
    Formula body = formula;
    for (Formula next = body; next != null; next = Elimination.byEquation(body)) {
      oracle.checkCancellation();
      body = next;
    }
    List<Formula> kept = new ArrayList<>(body.conjuncts());
    for (List<Formula> component :
        Elimination.components(body.conjuncts(), variable -> variable >= Constraint.HIDDEN)) {
      if (component.stream().allMatch(part -> part.variables().first() >= Constraint.HIDDEN)) {
        kept.removeAll(new HashSet<>(component));
      }
    }
    return kept.size() == body.conjuncts().size() ? body : Junction.all(kept);
  }

  /** The conjuncts that have no hidden variable once equations have been used. */
  Formula fromAbove(Formula formula) {
    List<Formula> kept = new ArrayList<>(cheaply(formula).conjuncts());
    kept.removeIf(conjunct -> !Constraint.hiddenIn(conjunct).isEmpty());
    return Junction.all(kept);
  }

  /**
   * The first satisfiable branch of each disjunction, without a call for quantifier elimination.
   */
  Formula fromBelow(Formula formula) {
    Deque<Formula> open = new ArrayDeque<>(cheaply(formula).conjuncts());
    List<Formula> chosen = new ArrayList<>();
    while (!open.isEmpty()) {
      Formula next = open.pop();
      List<Formula> branches = branches(next);
      if (branches.isEmpty()) {
        chosen.add(next);
        continue;
      }
      Formula rest = Junction.all(chosen).and(Junction.all(open));
      Formula branch =
          branches.stream()
              .filter(b -> oracle.isSatisfiable(rest.and(b)))
              .findFirst()
              .orElseThrow();
      open.addAll(branch.conjuncts());
    }
    return withoutZ3(Junction.all(chosen));
  }

  private static List<Formula> branches(Formula conjunct) {
    if (conjunct instanceof Comparison comparison) {
      return comparison.relation() == Relation.NOT_EQUAL
          ? List.of(comparison.with(Relation.LESS), comparison.with(Relation.GREATER))
          : List.of();
    }
    if (conjunct instanceof Equivalence both) {
      return List.of(both.left().and(both.right()), both.left().or(both.right()).negation());
    }
    return ((Junction) conjunct).parts();
  }

  private Formula withoutZ3(Formula formula) {
    Formula body = cheaply(formula);
    int tolerated = 2 * body.conjuncts().size() + 8;
    for (Formula next = Elimination.byBounds(body);
        next != null;
        next = Elimination.byBounds(body)) {
      body = cheaply(next);
      if (body.conjuncts().size() > tolerated) {
        body = simplifier.simplify(body);
        tolerated = 2 * body.conjuncts().size() + 8;
      }
    }
    return body;
  }

  private Formula byZ3(Formula component) {
    if (Constraint.hiddenIn(component).isEmpty()) {
      return component;
    }
    Linearisation linear = new Linearisation(component, oracle.numbers());
    Formula result =
        linear.bound().isEmpty() ? null : oracle.eliminate(linear.bound(), linear.body());
    return result == null ? component : simplifier.tidy(linear.restore(result));
  }
}
