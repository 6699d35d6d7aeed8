package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Undo;
import org.tclp.api.term.Var;

/**
 * A conjunction of linear constraints that grows, and shrinks again on backtracking.
 *
 * <p>Equations are kept solved: a column is a parameter, or is defined by a form of parameters. All
 * other constraints are on parameters alone, and the system keeps a point that satisfies every
 * inequality strictly. That point proves that no further equation is implied. So a column has one
 * possible value exactly if its definition is constant, and a disequality fails exactly if its form
 * is 0.
 *
 * <p>A change is {@link #begin()}, any number of additions, then {@link #settle()}.
 */
final class LinearSystem {
  /** Whoever owns the trail and the logic variables. */
  interface Owner {
    void onUndo(Undo undo);

    /** The variable has one value left. False if it cannot take it. */
    boolean fix(Var variable, Rational value);

    /** A parameter that goals wait on has just been defined. */
    void wake(Column defined);
  }

  /** An equation of up to so many variables is cheap to substitute, however it came about. */
  private static final int SHORT = 3;

  final Services services;
  private final Owner owner;
  private final Undo dropColumn = new DropColumn();
  private final List<Column> columns = new ArrayList<>();

  /** Forms that are found to be 0, and are not solved yet. */
  private final List<LinearForm> equations = new ArrayList<>();

  /** Holds every row that the point does not satisfy. */
  private final List<Row> suspects = new ArrayList<>();

  private long walks;

  LinearSystem(Owner owner, Services services) {
    this.owner = owner;
    this.services = services;
  }

  int size() {
    return columns.size();
  }

  Column column(int index) {
    return columns.get(index);
  }

  /** A new parameter, with a guess at a value that the coming constraints allow. */
  Column addColumn(@Nullable Var variable, Delta guess) {
    Column column = new Column(columns.size(), variable, guess);
    columns.add(column);
    owner.onUndo(dropColumn);
    return column;
  }

  /** A number with which no column or row is marked yet. */
  long newWalk() {
    return ++walks;
  }

  /** Must come before any change to the column. */
  void save(Column column) {
    owner.onUndo(column.saved());
  }

  /** The form over parameters alone: the same object if it was so already. */
  LinearForm expand(LinearForm form) {
    LinearForm expanded = form;
    for (int i = 0; i < form.size(); i++) {
      Column column = column(form.variableAt(i));
      if (column.definition != null) {
        // A definition lags behind by two equations at most, which bounds the recursion.
        LinearForm meaning = expand(column.definition);
        expanded = expanded.without(column.index).plus(form.coefficientAt(i), meaning);
      }
    }
    return expanded;
  }

  /** Drops what a failed change has left behind. */
  void begin() {
    equations.clear();
    suspects.clear();
  }

  boolean add(LinearConstraint constraint) {
    return switch (constraint.relation()) {
      case EQUAL -> equate(constraint.form());
      case NOT_EQUAL -> exclude(constraint.form());
      default -> restrict(constraint.form(), Interval.of(constraint.relation()));
    };
  }

  /** Adds that a form lies in an interval that is not empty. */
  boolean restrict(LinearForm given, Interval interval) {
    LinearForm form = expand(given);
    if (form.isConstant()) {
      return interval.contains(form.constant());
    }
    Interval shifted = interval.minus(form.constant());
    if (form.size() == 1) {
      return tighten(column(form.variableAt(0)), shifted.times(form.coefficientAt(0).reciprocal()));
    }
    Rational only = shifted.onlyValue();
    if (only != null) {
      equations.add(form.withConstant(only.negate()));
    } else {
      suspects.add(addRow(form.withConstant(Rational.ZERO), shifted));
    }
    return true;
  }

  /** Adds that a form is not 0. */
  boolean exclude(LinearForm given) {
    LinearForm form = expand(given);
    if (form.isConstant()) {
      return !form.constant().isZero();
    }
    addRow(form, null);
    return true;
  }

  /** Adds that a form is 0, by defining one of its parameters. */
  boolean equate(LinearForm given) {
    LinearForm form = expand(given);
    if (form.isConstant()) {
      return form.constant().isZero();
    }
    Column link = form.size() > Math.max(given.size(), SHORT) ? linkOfChain(form) : null;
    Column chosen = link != null ? link : leastUsed(form);
    return define(chosen, form.solvedFor(chosen.index), form);
  }

  private Column leastUsed(LinearForm form) {
    Column chosen = column(form.variableAt(form.size() - 1));
    for (int i = form.size() - 2; i >= 0; i--) {
      Column candidate = column(form.variableAt(i));
      chosen = candidate.uses() < chosen.uses() ? candidate : chosen;
    }
    return chosen;
  }

  /**
   * In a recurrence with an unknown and a bound at each step, each definition and each row would be
   * longer than the last. To define the step's unknown, and not its result, keeps them all short.
   */
  private @Nullable Column linkOfChain(LinearForm form) {
    Column oldest = null;
    boolean bounded = false;
    for (int i = form.size() - 1; i >= 0; i--) {
      Column parameter = column(form.variableAt(i));
      bounded |= parameter.activeRows() != null;
      oldest = parameter.isOnlyBounded() && parameter.dependents == null ? parameter : oldest;
    }
    return bounded ? oldest : null;
  }

  /** Solves the equations that were found, and moves the point inside. False if there is none. */
  boolean settle() {
    while (!equations.isEmpty() || !suspects.isEmpty()) {
      boolean possible =
          equations.isEmpty()
              ? Repair.run(this, suspects, equations)
              : equate(equations.remove(equations.size() - 1));
      if (!possible) {
        return false;
      }
    }
    return true;
  }

  /** Whether the row is an inequality that the point does not satisfy strictly. */
  boolean isViolated(Row row) {
    return !row.retired && row.interval != null && !row.interval.surrounds(valueOf(row.form));
  }

  /** The value at the point of a form over parameters, without its constant. */
  Delta valueOf(LinearForm form) {
    Delta value = Delta.ZERO;
    for (int i = 0; i < form.size(); i++) {
      value = value.plus(form.coefficientAt(i), column(form.variableAt(i)).value);
    }
    return value;
  }

  private Row addRow(LinearForm form, @Nullable Interval interval) {
    Row row = new Row(form, interval);
    for (int i = 0; i < form.size(); i++) {
      Column column = column(form.variableAt(i));
      save(column);
      column.rows = Chain.push(row, column.activeRows());
    }
    return row;
  }

  private boolean tighten(Column parameter, Interval interval) {
    Interval bounds = parameter.bounds.intersect(interval);
    if (bounds == parameter.bounds) {
      return true;
    }
    if (bounds.isEmpty()) {
      return false;
    }
    Rational only = bounds.onlyValue();
    if (only != null) {
      equations.add(LinearForm.variable(parameter.index).withConstant(only.negate()));
      return true;
    }
    save(parameter);
    parameter.bounds = bounds;
    if (!bounds.surrounds(parameter.value)) {
      parameter.value = bounds.nearestInside(parameter.value);
      for (Chain<Row> rest = parameter.rows; rest != null; rest = rest.tail()) {
        suspects.add(rest.head());
      }
    }
    return true;
  }

  /** Turns a parameter into a defined column, and restates all that was said of it. */
  private boolean define(Column parameter, LinearForm definition, LinearForm equation) {
    if (!parameter.bounds.isAll() && !restrict(definition, parameter.bounds)) {
      return false;
    }
    if (!redefine(parameter, definition, LinearForm.ZERO)) {
      return false;
    }
    for (Chain<Row> rest = parameter.rows; rest != null; rest = rest.tail()) {
      if (!rest.head().retired && !restate(rest.head())) {
        return false;
      }
    }
    for (Chain<Column> rest = parameter.dependents; rest != null; rest = rest.tail()) {
      if (!update(rest.head(), parameter, equation)) {
        return false;
      }
    }
    if (parameter.goals != null) {
      owner.wake(parameter);
    }
    return true;
  }

  private boolean restate(Row row) {
    row.retired = true;
    owner.onUndo(row);
    return row.interval == null ? exclude(row.form) : restrict(row.form, row.interval);
  }

  /**
   * Brings a definition up to date with an equation. Where that takes big arithmetic and cannot
   * give a constant, it is put off until the definition is read or another equation touches it.
   */
  private boolean update(Column dependent, Column defined, LinearForm equation) {
    services.checkCancelled();
    LinearForm old = Objects.requireNonNull(dependent.definition);
    if (old.size() > 1
        && old.coefficientOf(defined.index).isBig()
        && lagsOnlyBy(old, defined)
        && Residues.showNotParallel(old, equation)) {
      subscribe(dependent, equation, old);
      return true;
    }
    LinearForm current = expand(old);
    return current == old || redefine(dependent, current, old);
  }

  private boolean lagsOnlyBy(LinearForm definition, Column defined) {
    for (int i = 0; i < definition.size(); i++) {
      Column column = column(definition.variableAt(i));
      if (column.definition != null && column != defined) {
        return false;
      }
    }
    return true;
  }

  private boolean redefine(Column column, LinearForm definition, LinearForm old) {
    save(column);
    column.definition = definition;
    subscribe(column, definition, old);
    return !definition.isConstant() || fix(column, definition.constant());
  }

  /** Makes a column a dependent of those variables of a form that the old one lacks. */
  private void subscribe(Column dependent, LinearForm form, LinearForm old) {
    for (int i = 0; i < form.size(); i++) {
      if (old.coefficientOf(form.variableAt(i)).isZero()) {
        Column parameter = column(form.variableAt(i));
        save(parameter);
        parameter.dependents = Chain.push(dependent, parameter.dependents);
      }
    }
  }

  private boolean fix(Column column, Rational value) {
    return column.variable == null || owner.fix(column.variable, value);
  }

  /** Adds that a column, whose variable has been bound, has that value. */
  boolean assign(Column column, Rational value) {
    LinearForm definition = column.definition;
    if (definition == null) {
      if (column.isOnlyBounded() && decidesAll(column)) {
        return fixAll(column, value, column);
      }
    } else if (definition.size() == 1) {
      Column parameter = column(definition.variableAt(0));
      if (parameter.isOnlyBounded() && decidesAll(parameter)) {
        Rational solution = value.subtract(definition.constant());
        return fixAll(parameter, solution.divide(definition.coefficientAt(0)), column);
      }
    }
    return equate(LinearForm.variable(column.index).withConstant(value.negate()));
  }

  /** Whether a value for the parameter would give a value to all that is connected to it. */
  private static boolean decidesAll(Column parameter) {
    for (Chain<Column> rest = parameter.dependents; rest != null; rest = rest.tail()) {
      if (Objects.requireNonNull(rest.head().definition).size() > 1) {
        return false;
      }
    }
    return parameter.goals == null;
  }

  /** Nothing leads to these columns once their variables are bound, so they stay as they are. */
  private boolean fixAll(Column parameter, Rational value, Column known) {
    if (!parameter.bounds.contains(value) || (parameter != known && !fix(parameter, value))) {
      return false;
    }
    for (Chain<Column> rest = parameter.dependents; rest != null; rest = rest.tail()) {
      Column dependent = rest.head();
      LinearForm form = Objects.requireNonNull(dependent.definition);
      if (dependent != known
          && form.size() == 1
          && form.variableAt(0) == parameter.index
          && !fix(dependent, value.multiply(form.coefficientAt(0)).add(form.constant()))) {
        return false;
      }
    }
    return true;
  }

  private final class DropColumn implements Undo {
    @Override
    public void undo() {
      columns.remove(columns.size() - 1);
    }
  }
}
