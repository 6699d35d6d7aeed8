package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Var;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/**
 * A satisfiable formula on the trail. A linear equation defines one of its variables by the others,
 * which stay free. Free variables are in groups that share no formula, so that a change concerns
 * only one group.
 */
final class Network {
  private static final int MOST_SOLUTIONS = 4;

  private final Oracle oracle;
  private final Bindings trail;
  private final List<Cell> cells = new ArrayList<>();

  Network(Oracle oracle, Bindings trail) {
    this.oracle = oracle;
    this.trail = trail;
  }

  /** Adds a free variable, which stands for a live one unless that is null. */
  Sum addVariable(@Nullable Var live) {
    Cell cell = new Cell(cells.size(), live);
    cells.add(cell);
    trail.onUndo(() -> cells.remove(cell.number));
    return cell.value;
  }

  /** A variable as a sum of free ones. */
  Sum valueOf(int variable) {
    return cells.get(variable).value;
  }

  /** All that is known of some free variables. */
  Part partOn(Collection<Integer> variables) {
    if (variables.size() == 1) {
      return cells.get(variables.iterator().next()).group.part();
    }
    return Part.union(groupsOf(variables).stream().map(Group::part).toList());
  }

  private Set<Group> groupsOf(Collection<Integer> variables) {
    if (variables.size() == 1) {
      return Set.of(cells.get(variables.iterator().next()).group);
    }
    Set<Group> groups = new LinkedHashSet<>();
    for (int variable : variables) {
      groups.add(cells.get(variable).group);
    }
    return groups;
  }

  private static List<Cell> longestDefined(Set<Group> groups) {
    List<Cell> longest = groups.iterator().next().defined;
    for (Group group : groups) {
      longest = group.defined.size() > longest.size() ? group.defined : longest;
    }
    return longest;
  }

  /**
   * Adds a formula over free variables.
   *
   * @param fix is told of each live variable that now has one value only, and may refuse it
   */
  boolean add(Formula formula, BiPredicate<Var, Rational> fix) {
    if (formula.isTrue() || formula.isFalse()) {
      return formula.isTrue();
    }
    Change change = new Change(formula);
    if (!change.settle()) {
      return false;
    }
    for (Cell cell : change.fixed) {
      if (cell.live != null && !fix.test(cell.live, cell.value.constant())) {
        return false;
      }
    }
    return true;
  }

  /** The merged group of a new formula, while it is brought back into shape. */
  private final class Change {
    final List<Cell> free = new ArrayList<>();
    final List<Cell> fixed = new ArrayList<>();
    final List<Cell> defined;
    final List<Map<Integer, Rational>> guesses;
    Formula body;

    Change(Formula added) {
      Set<Group> groups = groupsOf(added.variables());
      Part known = partOn(added.variables());
      body = known.body().and(added);
      guesses = known.solutions();
      // The longest list is shared, so that a chain of equations takes linear space.
      List<Cell> longest = longestDefined(groups);
      int length = longest.size();
      trail.onUndo(() -> longest.subList(length, longest.size()).clear());
      for (Group group : groups) {
        free.addAll(group.free);
        if (group.defined != longest) {
          longest.addAll(group.defined);
        }
      }
      defined = longest;
    }

    boolean settle() {
      while (solveAnEquation()) {
        oracle.checkCancellation();
      }
      List<Map<Integer, Rational>> ends =
          free.size() == 1 ? StatedBounds.ends(body, free.get(0).number) : List.of();
      if (!ends.isEmpty()) {
        regroup(ends);
        return true;
      }
      List<Cell> suspects = new ArrayList<>(free);
      for (Cell cell : defined) {
        if (cell.value.linear().size() > 1 && cell.live != null) {
          suspects.add(cell);
        }
      }
      Exploration exploration = new Exploration(oracle, body);
      if (!exploration.start(guesses)) {
        return false;
      }
      Map<Sum, Rational> forced = exploration.forced(suspects.stream().map(c -> c.value).toList());
      Map<Cell, Rational> values = new LinkedHashMap<>();
      suspects.forEach(cell -> values.compute(cell, (key, none) -> forced.get(cell.value)));
      values.forEach((cell, value) -> define(cell, Sum.of(value)));
      regroup(few(exploration.solutions()));
      return true;
    }

    /** Prefers the newest variable, on which the fewest others depend. */
    private boolean solveAnEquation() {
      for (Formula conjunct : body.conjuncts()) {
        if (!(conjunct instanceof Comparison equation)
            || equation.relation() != Relation.EQUAL
            || !equation.sum().operations().isEmpty()) {
          continue;
        }
        LinearForm form = equation.sum().linear();
        for (int i = form.size() - 1; i >= 0; i--) {
          if (oracle.numbers() == Numbers.REALS
              || form.coefficientAt(i).abs().equals(Rational.ONE)) {
            define(cells.get(form.variableAt(i)), equation.sum().solveFor(form.variableAt(i)));
            return true;
          }
        }
      }
      return false;
    }

    private void define(Cell cell, Sum value) {
      if (free.remove(cell)) {
        Map<Integer, Sum> substitution = Map.of(cell.number, value);
        body = body.substitute(substitution);
        for (Cell other : defined) {
          if (!other.value.linear().coefficientOf(cell.number).isZero()) {
            assign(other, other.value.substitute(substitution));
          }
        }
        defined.add(cell);
      }
      assign(cell, value);
    }

    private void assign(Cell cell, Sum value) {
      Sum before = cell.value;
      trail.onUndo(() -> cell.value = before);
      cell.value = value;
      if (value.isConstant() && !before.isConstant()) {
        fixed.add(cell);
      }
    }

    /** A few of the solutions, on the variables that are still free. */
    private List<Map<Integer, Rational>> few(List<Map<Integer, Rational>> solutions) {
      List<Map<Integer, Rational>> kept = new ArrayList<>();
      for (Map<Integer, Rational> solution : solutions) {
        if (kept.size() == MOST_SOLUTIONS) {
          kept.remove(1);
        }
        Map<Integer, Rational> own = new HashMap<>();
        free.forEach(
            cell -> own.put(cell.number, solution.getOrDefault(cell.number, Rational.ZERO)));
        kept.add(own);
      }
      return kept;
    }

    private void regroup(List<Map<Integer, Rational>> solutions) {
      Group group = new Group(new Part(body, solutions), free, defined);
      for (Cell cell : free) {
        Group before = cell.group;
        trail.onUndo(() -> cell.group = before);
        cell.group = group;
      }
    }
  }

  private static final class Cell {
    final int number;
    final @Nullable Var live;
    Sum value;

    /** Has a meaning only while the variable is free. */
    Group group;

    Cell(int number, @Nullable Var live) {
      this.number = number;
      this.live = live;
      this.value = Sum.variable(number);
      this.group = new Group(Part.EMPTY, List.of(this), new ArrayList<>(0));
    }
  }

  /** Not a record: groups are told apart by identity. */
  private static final class Group {
    private final Part part;
    final List<Cell> free;
    final List<Cell> defined;

    Group(Part part, List<Cell> free, List<Cell> defined) {
      this.part = part;
      this.free = free;
      this.defined = defined;
    }

    Part part() {
      return part;
    }
  }
}
