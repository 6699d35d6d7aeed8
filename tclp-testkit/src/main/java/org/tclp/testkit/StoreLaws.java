package org.tclp.testkit;

import java.util.List;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Sort;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** The laws of posting, binding and backtracking. */
final class StoreLaws {
  private StoreLaws() {}

  static <C> void solutions(Trial<C> trial) {
    List<Struct> goals = trial.random.nextBoolean() ? trial.a : Subject.concat(trial.a, trial.b);
    World<C> world = trial.world(goals);
    trial.requireSolutions(world, goals, "the store");
    if (world != null && world.decided()) {
      trial.require(
          trial.world(trial.shuffled(goals)) != null, "the goals fail in another order only");
      trial.require(!trial.isContradictory(goals), "the goals succeed, but have no solution");
    }
    for (List<Term> point : trial.probes(goals)) {
      World<C> bound = trial.empty();
      trial.require(
          trial.subject.holds(goals, point) == (bound.unify(trial.all, point) && bound.post(goals)),
          "the goals are judged wrongly when posted after %s = %s",
          trial.all,
          point);
    }
  }

  static <C> void simultaneousBindings(Trial<C> trial) {
    World<C> world = trial.empty();
    // Where another store holds a variable, ours may be bound to one that it has never seen.
    Attribute<Boolean> bystander = new Attribute<>(world.bindings(), Sort.ANY, bound -> true);
    world.unbound(trial.someVariables()).forEach(variable -> bystander.put(variable, true));
    if (!world.post(trial.a)) {
      return;
    }
    for (List<Term> point : trial.probes(trial.a)) {
      trial.require(
          trial.subject.holds(trial.a, point)
              == world.tentatively(() -> world.unify(trial.all, point)),
          "the one unification %s = %s is judged wrongly",
          trial.all,
          point);
    }
    List<Term> variables = trial.someVariables();
    List<Term> terms = trial.someTerms(variables.size(), trial.all);
    Struct unification = Struct.of("=", Terms.list(variables), Terms.list(terms));
    String which = "after " + variables + " = " + terms + ", the store";
    boolean unified = world.post(unification);
    List<Struct> goals = Subject.concat(List.of(unification), trial.a);
    trial.require(
        !unified || !world.decided() || trial.world(goals) != null, "%s should fail", which);
    trial.requireSolutions(unified ? world : null, goals, which);
  }

  static <C> void sorts(Trial<C> trial) {
    World<C> world = trial.world(trial.a);
    if (world == null) {
      return;
    }
    for (Term slot : world.free(trial.all)) {
      Sort sort = world.sortOf(slot);
      for (Term stranger : Trial.STRANGERS) {
        boolean fits =
            sort == Sort.ANY
                || (sort == Sort.NUMBER ? stranger instanceof Num : stranger instanceof Atom);
        trial.require(
            fits || !world.admits(List.of(slot), List.of(stranger)),
            "%s is of the sort %s, but unifies with %s",
            slot,
            String.valueOf(sort),
            stranger);
      }
    }
    for (List<Term> point : trial.probes(trial.a)) {
      List<Term> floats = point.stream().map(StoreLaws::asFloat).toList();
      trial.require(
          world.admits(trial.all, point) == world.admits(trial.all, floats),
          "the store tells %s from %s",
          point,
          floats);
    }
  }

  private static Term asFloat(Term value) {
    return value instanceof Rational exact && new Real(exact.doubleValue()).exact().equals(exact)
        ? new Real(exact.doubleValue())
        : value;
  }

  static <C> void forcedValues(Trial<C> trial) {
    List<Struct> goals = Subject.concat(trial.a, trial.b);
    World<C> world = trial.decided(goals);
    List<List<Term>> solutions = trial.solutions(goals);
    if (world == null || solutions.isEmpty()) {
      return;
    }
    for (int i = 0; i < trial.all.size(); i++) {
      Term slot = trial.all.get(i);
      Term value = solutions.get(0).get(i);
      boolean fixed = !(world.live(slot) instanceof Var);
      Consequences.follows(trial, world, goals, Struct.of("=", slot, value))
          .ifPresent(
              forced ->
                  trial.require(
                      forced == fixed,
                      forced
                          ? "%s can only be %s, but is left unbound"
                          : "%s is bound, though %s is not its only value",
                      slot,
                      value));
    }
  }

  static <C> void backtracking(Trial<C> trial) {
    World<C> world = trial.world(trial.a);
    if (world == null) {
      return;
    }
    Answer<C> before = world.answer();
    world.tentatively(() -> world.post(trial.b));
    world.tentatively(
        () -> world.post(trial.c) && world.unify(trial.all, trial.any(trial.subject.points)));
    Answer<C> after = world.answer();
    if (before != null && after != null) {
      trial.require(
          before.entails(after, trial.solver) && after.entails(before, trial.solver),
          "the store of A is %s after backtracking over B and C",
          trial.show(after.constraint(), after.free().size()));
    }
    trial.requireSolutions(world, trial.a, "after backtracking over B and C, the store of A");
    trial.requireSolutions(
        world.post(trial.c) ? world : null,
        Subject.concat(trial.a, trial.c),
        "after backtracking, the store of A and C");
  }
}
