package org.tclp.fd.internal.linear;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.fd.internal.number.IntSet;

/**
 * A conjunction of linear constraints over integer variables, from which variables are eliminated
 * where that is exact over the integers.
 */
public final class IntegerSystem {
  /** By how many inequalities one exact elimination may lengthen the system. */
  private static final int MOST_GROWTH = 16;

  /** Forms that are at most 0, by their part without the constant. */
  final Map<LinearForm, LinearForm> inequalities = new LinkedHashMap<>();

  final Set<LinearForm> disequations = new LinkedHashSet<>();
  final Work work;
  private final Set<LinearForm> equations = new LinkedHashSet<>();
  private final List<Congruence> congruences = new ArrayList<>();
  private boolean contradictory;

  /** The statement that a form is a multiple of a number. */
  public record Congruence(LinearForm form, Rational modulus) {}

  /** An empty system, with an allowance of work that its copies share. */
  public IntegerSystem(Cancellation cancellation) {
    this(new Work(cancellation));
  }

  private IntegerSystem(Work work) {
    this.work = work;
  }

  /** A copy, without the congruences. */
  IntegerSystem copy() {
    IntegerSystem copy = new IntegerSystem(work);
    copy.inequalities.putAll(inequalities);
    copy.equations.addAll(equations);
    copy.disequations.addAll(disequations);
    copy.contradictory = contradictory;
    work.spend(size());
    return copy;
  }

  public boolean isContradictory() {
    return contradictory;
  }

  int size() {
    return inequalities.size() + equations.size() + disequations.size();
  }

  /** The constraints, but for the congruences. */
  public List<LinearConstraint> constraints() {
    List<LinearConstraint> all = new ArrayList<>();
    equations.forEach(form -> all.add(new LinearConstraint(form, Relation.EQUAL)));
    inequalities.values().forEach(form -> all.add(new LinearConstraint(form, Relation.AT_MOST)));
    disequations.forEach(form -> all.add(new LinearConstraint(form, Relation.NOT_EQUAL)));
    return all;
  }

  /** What is left of the equations that eliminated variables had coefficients other than 1 in. */
  public List<Congruence> congruences() {
    return congruences;
  }

  /** Confines a form to the interval between the ends of a set. */
  public void addHull(LinearForm form, IntSet set) {
    if (set.low().isFinite()) {
      add(form.minus(LinearForm.constant(set.low().toRational())), Relation.AT_LEAST);
    }
    if (set.high().isFinite()) {
      add(form.minus(LinearForm.constant(set.high().toRational())), Relation.AT_MOST);
    }
  }

  /** Adds the statement that a form stands in a relation to 0. */
  public void add(LinearForm form, Relation relation) {
    if (form.isConstant()) {
      contradictory |= !relation.holds(form.constant().signum());
      return;
    }
    LinearForm whole = form.primitive();
    boolean solvable = whole.constant().isInteger();
    switch (relation) {
      case AT_LEAST, GREATER -> add(negated(whole), relation.converse());
      case LESS -> addAtMost(whole.withConstant(whole.constant().floor().add(Rational.ONE)));
      case AT_MOST -> addAtMost(whole.withConstant(whole.constant().ceiling()));
      case EQUAL -> {
        contradictory |= !solvable;
        equations.add(upright(whole));
      }
      case NOT_EQUAL -> {
        if (solvable) {
          disequations.add(upright(whole));
        }
      }
    }
  }

  private void addAtMost(LinearForm form) {
    LinearForm direction = form.withConstant(Rational.ZERO);
    LinearForm opposite = inequalities.get(negated(direction));
    int overlap = opposite == null ? -1 : form.constant().add(opposite.constant()).signum();
    LinearForm parallel = inequalities.get(direction);
    contradictory |= overlap > 0;
    if (overlap == 0) {
      equations.add(upright(form));
    }
    if (parallel == null || parallel.constant().compareTo(form.constant()) < 0) {
      inequalities.put(direction, form);
    }
  }

  private static LinearForm negated(LinearForm form) {
    return form.times(Rational.MINUS_ONE);
  }

  private static LinearForm upright(LinearForm form) {
    return form.coefficientAt(0).signum() < 0 ? negated(form) : form;
  }

  /** Eliminates as many of those variables as can go without changing what holds of the others. */
  public void eliminate(IntPredicate hidden) {
    while (!contradictory && work.spend(size())) {
      if (!eliminateByEquation(hidden)) {
        Occurrences next = cheapest(hidden, true);
        if (next == null) {
          return;
        }
        combine(next.variable, false);
      }
    }
  }

  private boolean eliminateByEquation(IntPredicate hidden) {
    for (LinearForm equation : equations) {
      if (smallest(equation, hidden) >= 0) {
        equations.remove(equation);
        solve(equation, hidden);
        return true;
      }
    }
    return false;
  }

  /** Euclid's algorithm changes the hidden variables until one has coefficient 1, or is alone. */
  private void solve(LinearForm given, IntPredicate hidden) {
    LinearForm equation = given;
    while (true) {
      int pivot = smallest(equation, hidden);
      Rational factor = equation.coefficientOf(pivot);
      boolean unit = factor.abs().equals(Rational.ONE);
      if (unit || smallest(equation.without(pivot), hidden) < 0) {
        if (!unit) {
          congruences.add(new Congruence(equation.without(pivot), factor.abs()));
        }
        substitute(pivot, equation.solvedFor(pivot));
        return;
      }
      LinearForm shifted = LinearForm.variable(pivot);
      for (int i = 0; i < equation.size(); i++) {
        int other = equation.variableAt(i);
        if (other != pivot && hidden.test(other)) {
          shifted =
              shifted.plus(
                  equation.coefficientAt(i).divide(factor).floor().negate(),
                  LinearForm.variable(other));
        }
      }
      equation = equation.without(pivot).plus(factor, shifted);
      substitute(pivot, shifted);
    }
  }

  /** The hidden variable of a form with the smallest coefficient, or -1. */
  private static int smallest(LinearForm form, IntPredicate hidden) {
    int best = -1;
    for (int i = 0; i < form.size(); i++) {
      if (hidden.test(form.variableAt(i))
          && (best < 0
              || form.coefficientAt(i).abs().compareTo(form.coefficientAt(best).abs()) < 0)) {
        best = i;
      }
    }
    return best < 0 ? -1 : form.variableAt(best);
  }

  private void substitute(int variable, LinearForm value) {
    List<LinearConstraint> changed = new ArrayList<>();
    take(variable, equations)
        .forEach(form -> changed.add(new LinearConstraint(form, Relation.EQUAL)));
    take(variable, inequalities.values())
        .forEach(form -> changed.add(new LinearConstraint(form, Relation.AT_MOST)));
    take(variable, disequations)
        .forEach(form -> changed.add(new LinearConstraint(form, Relation.NOT_EQUAL)));
    for (LinearConstraint row : changed) {
      add(
          row.form().without(variable).plus(row.form().coefficientOf(variable), value),
          row.relation());
    }
  }

  private static List<LinearForm> take(int variable, Collection<LinearForm> forms) {
    List<LinearForm> taken = new ArrayList<>();
    forms.removeIf(form -> !form.coefficientOf(variable).isZero() && taken.add(form));
    return taken;
  }

  /**
   * Replaces the constraints on a variable that no equation has by Fourier and Motzkin's shadow of
   * its bounds. The dark shadow has only points above which there surely is an integer.
   */
  void combine(int variable, boolean dark) {
    take(variable, disequations);
    List<LinearForm> bounds = take(variable, inequalities.values());
    for (LinearForm lower : bounds) {
      Rational down = lower.coefficientOf(variable).negate();
      for (LinearForm upper : down.signum() > 0 ? bounds : List.<LinearForm>of()) {
        Rational up = upper.coefficientOf(variable);
        if (up.signum() > 0) {
          LinearForm sum = lower.times(up).plus(down, upper);
          Rational margin =
              dark
                  ? down.subtract(Rational.ONE).multiply(up.subtract(Rational.ONE))
                  : Rational.ZERO;
          add(sum.withConstant(sum.constant().add(margin)), Relation.AT_MOST);
          work.spend(1);
        }
      }
    }
  }

  /** The hidden variable whose shadow adds the fewest inequalities, or null. */
  @Nullable Occurrences cheapest(IntPredicate hidden, boolean exactOnly) {
    Map<Integer, Occurrences> found = new LinkedHashMap<>();
    for (LinearForm form : inequalities.values()) {
      for (int i = 0; i < form.size(); i++) {
        found.computeIfAbsent(form.variableAt(i), Occurrences::new).bound(form.coefficientAt(i));
      }
    }
    for (LinearForm form : disequations) {
      for (int i = 0; i < form.size(); i++) {
        found.computeIfAbsent(form.variableAt(i), Occurrences::new).inDisequation = true;
      }
    }
    Occurrences best = null;
    for (Occurrences one : found.values()) {
      if (hidden.test(one.variable)
          && (!exactOnly || (one.isExact() && one.growth() <= MOST_GROWTH))
          && (best == null || one.growth() < best.growth())) {
        best = one;
      }
    }
    return best;
  }
}
