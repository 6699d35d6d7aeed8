package org.tclp.rational;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tclp.api.Cancellation;
import org.tclp.api.Place;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Store;
import org.tclp.api.domain.StoreContext;
import org.tclp.api.domain.Wiring;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** A store and some variables, used as an engine would use them. */
final class Driver implements StoreContext {
  final Solver<Object> solver;
  final Bindings bindings = new Bindings();
  final Store<Object> store;
  final Var[] variables;

  Driver(Solver<Object> solver, int count) {
    this.solver = solver;
    this.store = solver.newStore(this);
    this.variables = new Var[count];
    Arrays.setAll(variables, i -> bindings.newVar());
  }

  @SuppressWarnings("unchecked") // The tests hand back only what the solver gave them.
  static Solver<Object> solver(
      String strategy, Cancellation cancellation, Extension... extensions) {
    Domain domain = new RationalDomain();
    Settings settings = new Settings(Map.of("rational.entailment", strategy));
    return (Solver<Object>)
        new Wiring(List.of(domain), List.of(extensions), settings, cancellation)
            .get(domain.solverKey());
  }

  static Solver<Object> solver(String strategy) {
    return solver(strategy, new Cancellation());
  }

  /** The stored form of satisfiable constraints, with a slot for every variable, fixed or not. */
  static Object stored(Solver<Object> solver, int count, List<LinearConstraint> constraints) {
    Driver driver = new Driver(solver, count);
    for (int i = 0; i < count; i++) {
      driver.post(Relation.EQUAL.between(driver.variables[i], driver.variables[i]));
    }
    if (!driver.post(constraints)) {
      throw new AssertionError("unsatisfiable: " + constraints);
    }
    List<Var> free = driver.free(count);
    Term[] terms = new Term[count];
    Arrays.setAll(
        terms,
        i ->
            driver.variables[i].deref() instanceof Var v
                ? Slot.of(free.indexOf(v))
                : driver.variables[i].deref());
    return solver.restate(driver.store.envelope(free), terms);
  }

  static List<LinearConstraint> read(Solver<Object> solver, Object constraint, int slots) {
    return solver.print(constraint, slots).stream()
        .map(
            goal ->
                LinearConstraint.read(
                    (Struct) goal, slot -> LinearForm.variable(((Slot) slot).index())))
        .toList();
  }

  @Override
  public Bindings bindings() {
    return bindings;
  }

  @Override
  public boolean post(Struct goal) {
    return store.post(goal, Place.UNKNOWN) && bindings.propagate();
  }

  boolean post(String text) {
    return post(Formulas.parse(text));
  }

  boolean post(List<LinearConstraint> constraints) {
    return constraints.stream()
        .allMatch(constraint -> post((Struct) Terms.substitute(constraint.toTerm(), variables)));
  }

  boolean unify(Term left, Term right) {
    return bindings.unify(left, right) && bindings.propagate();
  }

  /** The unbound ones among the first variables. */
  List<Var> free(int count) {
    return Arrays.stream(variables, 0, count)
        .filter(variable -> variable.deref() == variable)
        .toList();
  }

  /** The projection onto the first variables, one line for each piece. */
  List<String> show(int count) {
    return store.project(free(count)).stream().map(piece -> show(solver, piece, count)).toList();
  }

  static String show(Solver<Object> solver, Object constraint, int slots) {
    Term[] names = new Term[26];
    Arrays.setAll(names, i -> Atom.of(String.valueOf((char) ('a' + i))));
    return solver.print(constraint, slots).stream()
        .map(
            goal ->
                Terms.substitute(goal, names).toString().replaceAll("[()#]", "").replace(" * ", ""))
        .collect(Collectors.joining(", "));
  }
}
