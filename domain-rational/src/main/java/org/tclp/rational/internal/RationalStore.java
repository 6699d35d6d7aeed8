package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Store;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Undo;
import org.tclp.api.term.Var;
import org.tclp.api.term.Watcher;

/** Ties the logic variables of one tree to the columns of a {@link LinearSystem}. */
final class RationalStore implements Store<Polyhedron>, Watcher, LinearSystem.Owner {
  private final Bindings bindings;
  private final Entailment entailment;
  private final Attribute<Column> columns;
  private final LinearSystem system;

  /** Made when the first goal has to wait. */
  private @Nullable WaitingGoals waiting;

  /** Made when the first range is asked for. */
  private @Nullable Ranges ranges;

  RationalStore(Bindings bindings, Entailment entailment, Services services) {
    this.bindings = bindings;
    this.entailment = entailment;
    this.columns = new Attribute<>(bindings, Sort.NUMBER, this);
    this.system = new LinearSystem(this, services);
  }

  @Override
  public boolean post(Struct goal, Place place) {
    begin();
    Reading reading = new Reading();
    LinearConstraint constraint = LinearConstraint.read(goal, reading);
    if (constraint != null && reading.onlyGivesValue(constraint)) {
      LinearForm form = constraint.form();
      Rational value = form.constant().divide(form.coefficientAt(0)).negate();
      return bindings.unify(reading.strangers.get(0), value);
    }
    for (int i = 0; i < reading.strangers.size(); i++) {
      columnOf(reading.strangers.get(i), Delta.ZERO);
    }
    if (constraint == null) {
      suspend(goal, place);
    }
    return (constraint == null || system.add(constraint)) && finish();
  }

  @Override
  public boolean bound(List<Var> variables) {
    begin();
    for (int i = 0; i < variables.size(); i++) {
      Var variable = variables.get(i);
      if (!bind(Objects.requireNonNull(columns.get(variable)), variable.deref())) {
        return false;
      }
    }
    return finish();
  }

  private boolean bind(Column column, Term term) {
    if (term instanceof Var other) {
      return system.equate(LinearForm.variable(column.index).minus(columnOf(other, column.value)));
    }
    Rational value = Polyhedron.valueOf(term);
    return value != null && system.assign(column, value);
  }

  @Override
  public boolean conjoin(Polyhedron constraint, Term[] arguments) {
    begin();
    Interval interval = constraint.visible == 1 ? constraint.asInterval() : null;
    if (interval != null && arguments[0].deref() instanceof Var variable) {
      return system.restrict(columnOf(variable, constraint.inside()), interval) && finish();
    }
    Term[] terms = constraint.waiting.isEmpty() ? arguments : withHidden(constraint, arguments);
    @Nullable LinearForm[] slots = slotsOf(constraint, terms);
    if (slots == null) {
      return false;
    }
    IntFunction<LinearForm> live = slot -> Objects.requireNonNull(slots[slot]);
    for (int slot = 0; slot < slots.length; slot++) {
      LinearForm form = constraint.forms[slot];
      if (form != null
          && !constraint.isParameter(slot)
          && !system.equate(live.apply(slot).minus(form.substitute(live)))) {
        return false;
      }
    }
    for (Slab slab : constraint.region().slabs) {
      if (!system.restrict(slab.direction().substitute(live), slab.interval())) {
        return false;
      }
    }
    for (LinearForm hole : constraint.region().holes) {
      if (!system.exclude(hole.substitute(live))) {
        return false;
      }
    }
    for (WaitingGoals.Goal goal : constraint.waiting) {
      // A copy that returns to its own store, as from findall/3, would wait there for ever.
      if (goal.original == null || waiting == null || !waiting.has(goal.original)) {
        suspend((Struct) Terms.substitute(goal.term, terms), goal.place);
      }
    }
    return finish();
  }

  /** A waiting goal is a term, so it needs logic variables for the hidden slots. */
  private Term[] withHidden(Polyhedron constraint, Term[] arguments) {
    Term[] terms = Arrays.copyOf(arguments, constraint.forms.length);
    for (int slot = constraint.visible; slot < terms.length; slot++) {
      terms[slot] = bindings.newVar();
    }
    return terms;
  }

  /**
   * The live form of each constrained slot, or null if some argument is no number. New columns
   * start at the constraint's own interior point, so that it takes no pivot to add it to them.
   */
  private @Nullable LinearForm @Nullable [] slotsOf(Polyhedron constraint, Term[] terms) {
    @Nullable LinearForm[] slots = new LinearForm[constraint.forms.length];
    for (int slot = 0; slot < slots.length; slot++) {
      if (constraint.forms[slot] == null) {
        continue;
      }
      Delta guess = constraint.region().point[slot];
      if (slot >= constraint.visible && constraint.waiting.isEmpty()) {
        slots[slot] = LinearForm.variable(system.addColumn(null, guess).index);
      } else {
        Term term = terms[slot].deref();
        slots[slot] =
            term instanceof Var free ? columnOf(free, guess) : Polyhedron.constantOf(term);
      }
      if (slots[slot] == null) {
        return null;
      }
    }
    return slots;
  }

  private LinearForm columnOf(Var variable, Delta guess) {
    Column column = columns.get(variable);
    if (column == null) {
      column = system.addColumn(variable, guess);
      columns.put(variable, column);
    }
    return LinearForm.variable(column.index);
  }

  private void suspend(Struct goal, Place place) {
    if (waiting == null) {
      waiting = new WaitingGoals(system, bindings, free -> columnOf((Var) free, Delta.ZERO));
    }
    waiting.add(new WaitingGoals.Goal(goal, place, null));
  }

  private void begin() {
    system.begin();
    if (ranges != null) {
      ranges.forget();
    }
    if (waiting != null) {
      waiting.begin();
    }
  }

  private boolean finish() {
    return system.settle() && (waiting == null || waiting.resume());
  }

  @Override
  public void onUndo(Undo undo) {
    bindings.onUndo(undo);
  }

  @Override
  public boolean fix(Var variable, Rational value) {
    return columns.fix(variable, value);
  }

  @Override
  public void wake(Column defined) {
    Objects.requireNonNull(waiting).wake(defined);
  }

  @Override
  public boolean entails(Polyhedron constraint, Term[] arguments) {
    Interval required = entailment.asSummary(constraint);
    Column column = required == null ? null : onlyBounded(arguments[0]);
    if (required != null && column != null) {
      return required.contains(column.bounds);
    }
    return entailment.holds(viewOf(Arrays.asList(arguments)), constraint);
  }

  @Override
  public List<Polyhedron> project(List<Var> variables) {
    requireLinear();
    Polyhedron interval = asInterval(variables);
    return interval != null ? List.of(interval) : Projection.precise(viewOf(variables));
  }

  @Override
  public Polyhedron envelope(List<Var> variables) {
    Polyhedron interval = asInterval(variables);
    return interval != null ? interval : Projection.envelope(viewOf(variables));
  }

  /** The projection onto one variable, if {@link Sums} can tell it. Otherwise null. */
  private @Nullable Polyhedron asInterval(List<Var> variables) {
    Column column = variables.size() == 1 ? columns.get(variables.get(0)) : null;
    if (column == null) {
      return null;
    }
    if (column.isOnlyBounded()) {
      return new Polyhedron(column.bounds, column.value, system.services);
    }
    LinearForm form = system.expand(LinearForm.variable(column.index));
    Interval range = form.isConstant() ? null : Sums.range(system, form);
    return range == null
        ? null
        : new Polyhedron(range, system.valueOf(form).plus(form.constant()), system.services);
  }

  private @Nullable Column onlyBounded(Term term) {
    Column column = term.deref() instanceof Var variable ? columns.get(variable) : null;
    return column != null && column.isOnlyBounded() ? column : null;
  }

  /** Every waiting goal is kept, tied to the variables or not: any of them may be unsatisfiable. */
  @Override
  public Polyhedron snapshot(List<Var> variables) {
    if (pending().isEmpty()) {
      return Projection.partial(viewOf(variables));
    }
    Map<Term, Slot> slots = new LinkedHashMap<>();
    UnaryOperator<Term> number = free -> slots.computeIfAbsent(free, key -> Slot.of(slots.size()));
    for (Var variable : variables) {
      slots.put(variable, Slot.of(slots.size()));
    }
    boolean tied = isTiedToGoals(variables);
    List<WaitingGoals.Goal> goals = new ArrayList<>();
    for (WaitingGoals.Goal goal : pending()) {
      Struct stored = (Struct) Terms.replace(goal.term, number);
      goals.add(new WaitingGoals.Goal(stored, goal.place, tied ? null : goal));
    }
    Polyhedron linear = Projection.partial(viewOf(new ArrayList<>(slots.keySet())));
    return new Polyhedron(linear.forms, linear.region(), variables.size(), goals);
  }

  /** Two parts of the store are tied if they have fewer parameters together than apart. */
  private boolean isTiedToGoals(List<Var> variables) {
    List<Term> others = new ArrayList<>();
    for (WaitingGoals.Goal goal : pending()) {
      others.addAll(Terms.variables(goal.term));
    }
    int apart = viewOf(variables).region().dimension() + viewOf(others).region().dimension();
    others.addAll(variables);
    return viewOf(others).region().dimension() < apart;
  }

  @Override
  public List<ProgramException> waiting() {
    if (waiting == null) {
      return List.of();
    }
    List<ProgramException> errors = new ArrayList<>();
    for (WaitingGoals.Goal goal : pending()) {
      errors.add(goal.error());
    }
    return errors;
  }

  private List<WaitingGoals.Goal> pending() {
    return waiting == null ? List.of() : waiting.pending();
  }

  private void requireLinear() {
    if (!pending().isEmpty()) {
      throw pending().get(0).error();
    }
  }

  @Override
  public Polyhedron overApproximate(List<Var> variables) {
    return Boxes.outer(viewOf(variables));
  }

  @Override
  public Polyhedron underApproximate(List<Var> variables) {
    requireLinear();
    return Boxes.inner(viewOf(variables));
  }

  @Override
  public Bounds range(Term expression) {
    requireLinear();
    Reading reading = new Reading();
    LinearForm form = LinearForm.read(expression, reading);
    if (form == null) {
      throw WaitingGoals.notLinear("expression");
    }
    if (!form.isConstant() && form.variableAt(form.size() - 1) >= system.size()) {
      return Bounds.NONE;
    }
    if (ranges == null) {
      ranges = new Ranges(system, bindings);
    }
    return ranges.of(form).toBounds();
  }

  private View viewOf(List<? extends Term> terms) {
    @Nullable LinearForm[] forms = new LinearForm[terms.size()];
    for (int i = 0; i < forms.length; i++) {
      Term term = terms.get(i).deref();
      Column column = term instanceof Var variable ? columns.get(variable) : null;
      forms[i] = column != null ? LinearForm.variable(column.index) : Polyhedron.constantOf(term);
    }
    return View.of(system, forms);
  }

  /** Reads variables without changing the store: a new one gets the column that it would have. */
  private final class Reading implements Function<Term, LinearForm> {
    final List<Var> strangers = new ArrayList<>(0);

    @Override
    public LinearForm apply(Term term) {
      Var variable = (Var) term;
      Column column = columns.get(variable);
      if (column != null) {
        return LinearForm.variable(column.index);
      }
      if (!strangers.contains(variable)) {
        strangers.add(variable);
      }
      return LinearForm.variable(system.size() + strangers.lastIndexOf(variable));
    }

    boolean onlyGivesValue(LinearConstraint constraint) {
      return constraint.relation() == Relation.EQUAL
          && strangers.size() == 1
          && constraint.form().size() == 1
          && constraint.form().variableAt(0) == system.size();
    }
  }
}
