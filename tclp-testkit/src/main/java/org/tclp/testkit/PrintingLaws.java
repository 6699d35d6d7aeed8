package org.tclp.testkit;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** The laws of printing. */
final class PrintingLaws {
  private PrintingLaws() {}

  static <C> void readsBack(Trial<C> trial) {
    World<C> world = trial.world(trial.a);
    if (world == null) {
      return;
    }
    List<Term> kept = world.free(trial.someVariables());
    List<Var> variables = world.unbound(kept);
    List<C> constraints = new ArrayList<>(List.of(world.store.snapshot(variables)));
    if (world.decided()) {
      constraints.addAll(world.store.project(variables));
    }
    List<Term> slots = List.of(Slot.first(kept.size()));
    for (C constraint : constraints) {
      List<Struct> goals = print(trial, constraint, kept.size());
      World<C> read = trial.empty(Math.max(kept.size(), width(goals)));
      trial.require(read.post(goals), "the printed goals %s fail", goals);
      for (List<Term> point : trial.probes(trial.a)) {
        List<Term> values = trial.perhapsStrange(Answer.substitute(kept, point));
        trial.require(
            trial.accepts(constraint, values) == read.admits(slots, values),
            "the constraint on %s and its printed goals %s differ at %s",
            kept,
            goals,
            values);
      }
    }
  }

  static <C> void irredundant(Trial<C> trial) {
    Answer<C> answer = trial.answer(Subject.concat(trial.a, trial.b));
    if (answer == null) {
      return;
    }
    int slots = answer.free().size();
    List<Struct> goals = print(trial, answer.constraint(), slots);
    for (int i = 0; i < goals.size() && width(goals) <= slots; i++) {
      List<Struct> others = new ArrayList<>(goals);
      Struct omitted = others.remove(i);
      if (trial.subject.onlyPropagates
          && (Terms.variables(omitted).size() == 1 || !isLinear(goals))) {
        continue;
      }
      World<C> rest = trial.world(others);
      trial.require(
          rest == null
              || !rest.store.entails(answer.constraint(), rest.live(trial.all.subList(0, slots))),
          "%s is redundant in %s",
          omitted,
          goals);
    }
  }

  /** Whether all the goals on several variables are linear relations. */
  private static boolean isLinear(List<Struct> goals) {
    return goals.stream()
        .allMatch(goal -> Terms.variables(goal).size() == 1 || Refutation.read(goal) != null);
  }

  private static <C> List<Struct> print(Trial<C> trial, C constraint, int slots) {
    List<Struct> goals = new ArrayList<>();
    for (Term goal : trial.solver.print(constraint, slots)) {
      trial.require(
          goal instanceof Struct struct
              && (struct.is("=", 2) || trial.subject.constraints.contains(Indicator.of(goal))),
          "%s is printed, but is not a goal of the domain",
          goal);
      goals.add((Struct) goal);
    }
    return goals;
  }

  /** The number of variables that the goals need, hidden ones included. */
  private static int width(List<Struct> goals) {
    return Terms.variables(Terms.list(goals)).stream()
        .mapToInt(slot -> ((Slot) slot).index() + 1)
        .max()
        .orElse(0);
  }
}
