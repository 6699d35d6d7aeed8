package org.tclp.testkit;

import java.util.List;
import org.tclp.api.domain.Store;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Var;

/** The laws of the search that a domain owes if it only propagates. They hold of any other too. */
final class DecisionLaws {
  private DecisionLaws() {}

  static <C> void decisions(Trial<C> trial) {
    List<Struct> goals = Subject.concat(trial.a, trial.b);
    World<C> world = trial.empty();
    if (!world.propagate(goals) || !world.store.waiting().isEmpty()) {
      return;
    }
    trial.require(
        trial.subject.onlyPropagates || world.store.undecided().isEmpty(),
        "the store has undecided variables, but the domain does not declare that it only propagates");
    Store.Decision decision = world.decide();
    trial.require(
        decision != Store.Decision.SATISFIABLE || !trial.isContradictory(goals),
        "A,B has no solution, but is found satisfiable");
    trial.require(
        decision != Store.Decision.UNKNOWN || !trial.subject.exhaustive,
        "A,B is left undecided, though its values are finitely many");
    trial.requireSolutions(
        decision == Store.Decision.UNSATISFIABLE ? null : world,
        goals,
        "after its decision, the store of A,B");
  }

  /** A suspended branch may keep no other variable, and must still fail. */
  static <C> void undecided(Trial<C> trial) {
    List<Struct> goals = Subject.concat(trial.a, trial.b);
    World<C> world = trial.empty();
    if (!world.propagate(goals) || !world.store.waiting().isEmpty()) {
      return;
    }
    List<Var> open = world.store.undecided();
    World<C> copy = trial.empty(open.size());
    boolean survives = copy.conjoin(world.store.snapshot(open), List.of(Slot.first(open.size())));
    trial.require(
        survives
            ? !copy.decided() || !trial.isContradictory(goals)
            : trial.solutions(goals).isEmpty(),
        survives
            ? "A,B has no solution, but a snapshot of its undecided variables has"
            : "A,B has a solution, but a snapshot of its undecided variables has none");
  }
}
