package org.tclp.z3.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Store;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;
import org.tclp.z3.internal.formula.Comparison;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.FormulaReader;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.formula.Sum;
import org.tclp.z3.internal.oracle.Oracle;

/** Ties live variables to a {@link Network}. */
final class SmtStore implements Store<Constraint> {
  private final SmtSolver solver;
  private final Oracle oracle;
  private final Numbers numbers;
  private final Network network;
  private final Attribute<Integer> variables;

  SmtStore(SmtSolver solver, Oracle oracle, Bindings bindings) {
    this.solver = solver;
    this.oracle = oracle;
    this.numbers = oracle.numbers();
    this.network = new Network(oracle, bindings);
    this.variables = new Attribute<>(bindings, Sort.NUMBER, this::bound);
  }

  @Override
  public boolean post(Struct goal, Place place) {
    FormulaReader reader = new FormulaReader(numbers);
    Formula formula = reader.goal(goal);
    Term[] mentioned = reader.variables();
    if (mentioned.length == 1
        && mentioned[0] instanceof Var variable
        && variables.get(variable) == null
        && formula instanceof Comparison equation
        && equation.relation() == Relation.EQUAL
        && equation.sum().operations().isEmpty()) {
      // Plain evaluation, which need leave nothing in the store.
      return variables.fix(variable, equation.sum().constant().negate());
    }
    return add(formula.substitute(enterAll(mentioned)));
  }

  private Map<Integer, Sum> enterAll(Term[] unbound) {
    Map<Integer, Sum> values = new HashMap<>();
    for (int i = 0; i < unbound.length; i++) {
      values.put(i, Objects.requireNonNull(enter(unbound[i])));
    }
    return values;
  }

  @Override
  public boolean conjoin(Constraint constraint, Term[] arguments) {
    Map<Integer, Sum> values = constraint.bind(arguments, this::enter);
    if (values == null) {
      return false;
    }
    for (int hidden : constraint.hidden()) {
      values.put(hidden, network.addVariable(null));
    }
    return add(constraint.body().substitute(values));
  }

  private boolean bound(List<Var> changed) {
    List<Formula> equations = new ArrayList<>();
    for (Var variable : changed) {
      Sum value = enter(variable.deref());
      if (value == null) {
        return false;
      }
      equations.add(
          numbers.compare(Objects.requireNonNull(sumOf(variable)), Relation.EQUAL, value));
    }
    return add(Junction.all(equations));
  }

  private boolean add(Formula formula) {
    return network.add(formula, variables::fix);
  }

  /** The sum of a term, which is made for a new variable. Null if it cannot be a number. */
  private @Nullable Sum enter(Term term) {
    Sum sum = sumOf(term);
    if (sum == null && term instanceof Var variable) {
      sum = network.addVariable(variable);
      variables.put(variable, sum.linear().variableAt(0));
    }
    return sum;
  }

  private @Nullable Sum sumOf(Term term) {
    if (term instanceof Var variable) {
      Integer number = variables.get(variable);
      return number == null ? null : network.valueOf(number);
    }
    Rational value = numbers.valueIn(term);
    return value == null ? null : Sum.of(value);
  }

  @Override
  public boolean entails(Constraint constraint, Term[] arguments) {
    Map<Integer, Sum> values = constraint.bind(arguments, this::sumOf);
    if (values == null) {
      return false;
    }
    if (!constraint.hidden().isEmpty()) {
      return solver.entails(
          project(values, Projector::exactly), constraint, Slot.first(arguments.length));
    }
    return partOn(values).implies(constraint.body(), values, oracle);
  }

  @Override
  public List<Constraint> project(List<Var> onto) {
    return List.of(envelope(onto));
  }

  @Override
  public Constraint envelope(List<Var> onto) {
    return project(sumsOf(onto), Projector::exactly);
  }

  @Override
  public Constraint snapshot(List<Var> onto) {
    return project(sumsOf(onto), Projector::cheaply);
  }

  @Override
  public Constraint overApproximate(List<Var> onto) {
    return project(sumsOf(onto), Projector::fromAbove);
  }

  @Override
  public Constraint underApproximate(List<Var> onto) {
    Constraint inner = project(sumsOf(onto), Projector::fromBelow);
    return new Constraint(inner.slots(), inner.body(), List.of());
  }

  @Override
  public Bounds range(Term expression) {
    FormulaReader reader = new FormulaReader(numbers);
    Sum objective = reader.linearExpression(expression);
    Map<Integer, Sum> values = new HashMap<>();
    Term[] mentioned = reader.variables();
    for (int variable : objective.variables()) {
      Sum value = sumOf(mentioned[variable]);
      if (value == null) {
        return Bounds.NONE;
      }
      values.put(variable, value);
    }
    Sum free = objective.substitute(values);
    return new Optimiser(oracle).range(network.partOn(free.variables()).body(), free);
  }

  private Map<Integer, Sum> sumsOf(List<Var> onto) {
    Map<Integer, Sum> values = new HashMap<>();
    for (int slot = 0; slot < onto.size(); slot++) {
      Sum value = sumOf(onto.get(slot));
      if (value != null) {
        values.put(slot, value);
      }
    }
    return values;
  }

  private Constraint project(
      Map<Integer, Sum> values, BiFunction<Projector, Formula, Formula> elimination) {
    return new Projector(oracle).describe(partOn(values), values, elimination);
  }

  private Part partOn(Map<Integer, Sum> values) {
    List<Integer> free = new ArrayList<>();
    for (Sum value : values.values()) {
      for (int i = 0; i < value.linear().size(); i++) {
        free.add(value.linear().variableAt(i));
      }
    }
    return network.partOn(free);
  }
}
