package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.rational.internal.Simplex.Unknown;

/**
 * Moves the point of a {@link LinearSystem} back inside all its inequalities, by the simplex. The
 * tableau starts with the violated rows and takes in another only when a move violates it, so the
 * cost follows the size of the change and not that of the system.
 *
 * <p>Every bound is taken as strict. If that alone makes them contradictory, the bounds in the
 * conflict can only hold as equations: this is how implied equalities are found.
 */
final class Repair {
  private static final int MOST_ROWS_IN_CHAIN = 3;

  private final LinearSystem system;
  private final long walk;
  private final Simplex simplex;

  /** The form that each unknown stands for, and the unknown, by its index. */
  private final List<LinearForm> forms = new ArrayList<>();

  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Column> parameters = new ArrayList<>();

  private Repair(LinearSystem system) {
    this.system = system;
    this.walk = system.newWalk();
    this.simplex = new Simplex(system.services.cancellation());
  }

  /**
   * Either empties the suspects, or adds implied equations and must be run again after them.
   *
   * @return false if the system has no solution
   */
  static boolean run(LinearSystem system, List<Row> suspects, List<LinearForm> equations) {
    long walk = system.newWalk();
    while (!suspects.isEmpty()) {
      Row row = suspects.remove(suspects.size() - 1);
      if (system.isViolated(row) && !push(system, row, walk, suspects)) {
        suspects.add(row);
        return new Repair(system).solve(suspects, equations);
      }
    }
    return true;
  }

  /**
   * Satisfies a row without a tableau, by a parameter that few other rows have and that has not
   * moved in this walk. So a change passes along a chain in one step for each link.
   */
  private static boolean push(LinearSystem system, Row row, long walk, List<Row> suspects) {
    Delta present = system.valueOf(row.form);
    Delta target = Objects.requireNonNull(row.interval).nearestInside(present);
    for (int rows = 1; rows <= MOST_ROWS_IN_CHAIN; rows++) {
      for (int i = row.form.size() - 1; i >= 0; i--) {
        Column parameter = system.column(row.form.variableAt(i));
        if (parameter.walk == walk || Chain.lengthOf(parameter.rows) != rows) {
          continue;
        }
        Delta moved =
            parameter.value.plus(Rational.ONE, present.stepTo(target, row.form.coefficientAt(i)));
        if (parameter.bounds.surrounds(moved)) {
          system.save(parameter);
          parameter.value = moved;
          parameter.walk = walk;
          for (Chain<Row> rest = parameter.rows; rest != null; rest = rest.tail()) {
            if (rest.head() != row) {
              suspects.add(rest.head());
            }
          }
          return true;
        }
      }
    }
    return false;
  }

  private boolean solve(List<Row> suspects, List<LinearForm> equations) {
    for (int next = 0; next < suspects.size(); ) {
      for (; next < suspects.size(); next++) {
        load(suspects.get(next));
      }
      Unknown stuck = simplex.solve();
      if (stuck != null) {
        for (Simplex.Pinned pinned : simplex.pinnedBy(stuck)) {
          equations.add(forms.get(pinned.unknown().index).withConstant(pinned.value().negate()));
        }
        return !equations.isEmpty();
      }
      movePoint(suspects);
    }
    suspects.clear();
    return true;
  }

  private void load(Row row) {
    if (row.walk != walk && row.interval != null && system.isViolated(row)) {
      row.walk = walk;
      Unknown[] terms = new Unknown[row.form.size()];
      for (int i = 0; i < terms.length; i++) {
        terms[i] = load(system.column(row.form.variableAt(i)));
      }
      register(simplex.addRow(row.form, terms), row.form, row.interval);
    }
  }

  private Unknown load(Column parameter) {
    if (parameter.walk != walk) {
      parameter.walk = walk;
      parameter.local = unknowns.size();
      parameters.add(parameter);
      system.save(parameter);
      Unknown unknown = simplex.addVariable(parameter.value, Chain.lengthOf(parameter.rows));
      register(unknown, LinearForm.variable(parameter.index), parameter.bounds);
    }
    return unknowns.get(parameter.local);
  }

  private void register(Unknown unknown, LinearForm form, Interval interval) {
    unknowns.add(unknown);
    forms.add(form);
    simplex.bound(unknown, interval.interior());
  }

  private void movePoint(List<Row> suspects) {
    for (Column parameter : parameters) {
      Delta value = unknowns.get(parameter.local).value;
      if (value != parameter.value) {
        parameter.value = value;
        for (Chain<Row> rest = parameter.rows; rest != null; rest = rest.tail()) {
          if (rest.head().walk != walk) {
            suspects.add(rest.head());
          }
        }
      }
    }
  }
}
