package org.tclp.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** The laws of the ways out of a store, and back into one. */
final class ProjectionLaws {
  private ProjectionLaws() {}

  /** How a projection may differ from the store. */
  private enum Slack {
    NONE,
    MAY_ADD,
    MAY_LOSE
  }

  static <C> void conjoining(Trial<C> trial) {
    Answer<C> answer = trial.answer(trial.b);
    World<C> world = trial.world(trial.a);
    if (answer == null || world == null) {
      return;
    }
    List<Term> arguments = trial.someTerms(answer.free().size(), trial.all);
    Term[] images = Answer.substitute(answer.shape(), arguments).toArray(Term[]::new);
    List<Struct> goals = new ArrayList<>(trial.a);
    trial.b.forEach(goal -> goals.add((Struct) Terms.substitute(goal, images)));
    String which = "with B conjoined on " + Arrays.toString(images) + ", the store of A";
    boolean conjoined = world.conjoin(answer.constraint(), arguments);
    trial.require(
        !conjoined || !world.decided() || trial.world(goals) != null, "%s should fail", which);
    World<C> posted = trial.decided(goals);
    if (conjoined && posted != null) {
      for (Term slot : trial.all) {
        trial.require(
            (world.live(slot) instanceof Var) == (posted.live(slot) instanceof Var),
            "%s differs from posting in whether %s is fixed",
            which,
            slot);
      }
    }
    trial.requireSolutions(conjoined ? world : null, goals, which);
  }

  static <C> void precise(Trial<C> trial) {
    World<C> world = trial.decided(trial.a);
    if (world != null) {
      List<Term> kept = world.free(trial.someVariables());
      compare(trial, world, kept, world.store.project(world.unbound(kept)), Slack.NONE);
    }
  }

  static <C> void envelope(Trial<C> trial) {
    World<C> world = trial.world(trial.a);
    if (world != null) {
      List<Term> kept = world.free(trial.someVariables());
      List<Var> variables = world.unbound(kept);
      boolean exact =
          !trial.subject.onlyPropagates
              && world.decided()
              && world.store.project(variables).size() == 1;
      C envelope = world.store.envelope(variables);
      compare(trial, world, kept, List.of(envelope), exact ? Slack.NONE : Slack.MAY_ADD);
      trial.require(
          world.store.entails(envelope, world.live(kept)),
          "the store does not entail its envelope on %s",
          kept);
    }
  }

  static <C> void snapshot(Trial<C> trial) {
    World<C> world = trial.world(trial.a);
    if (world != null) {
      List<Term> kept = world.free(trial.someVariables());
      compare(trial, world, kept, List.of(world.store.snapshot(world.unbound(kept))), Slack.NONE);
    }
  }

  static <C> void over(Trial<C> trial) {
    World<C> world = trial.decided(trial.a);
    if (world != null) {
      List<Term> kept = world.free(trial.someVariables());
      C over = world.store.overApproximate(world.unbound(kept));
      compare(trial, world, kept, List.of(over), Slack.MAY_ADD);
    }
  }

  static <C> void under(Trial<C> trial) {
    World<C> world = trial.decided(trial.a);
    if (world == null) {
      return;
    }
    List<Term> kept = world.free(trial.someVariables());
    C under = world.store.underApproximate(world.unbound(kept));
    compare(trial, world, kept, List.of(under), Slack.MAY_LOSE);
    trial.require(
        world.tentatively(() -> world.conjoin(under, kept)),
        "the under-approximation %s on %s contradicts the store",
        trial.show(under, kept.size()),
        kept);
    World<C> twin = Objects.requireNonNull(trial.world(trial.a));
    C again = twin.store.underApproximate(twin.unbound(kept));
    List<Term> slots = List.of(Slot.first(kept.size()));
    trial.require(
        trial.entails(under, again, slots) && trial.entails(again, under, slots),
        "the same goals give two under-approximations on %s",
        kept);
  }

  /** Compares the store of A with the disjunction of constraints on the kept variables. */
  private static <C> void compare(
      Trial<C> trial, World<C> world, List<Term> kept, List<C> cases, Slack slack) {
    List<World<C>> copies = new ArrayList<>();
    for (C constraint : cases) {
      World<C> copy = trial.empty();
      trial.require(copy.conjoin(constraint, kept), "the result on %s is unsatisfiable", kept);
      copies.add(copy);
    }
    List<Object> shown = cases.stream().map(each -> trial.show(each, kept.size())).toList();
    for (List<Term> point : trial.probes(trial.a)) {
      List<Term> values = trial.perhapsStrange(Answer.substitute(kept, point));
      boolean before = world.admits(kept, values);
      boolean after = copies.stream().anyMatch(copy -> copy.admits(kept, values));
      trial.require(
          before == after || slack == (after ? Slack.MAY_ADD : Slack.MAY_LOSE),
          "the result %s on %s %s %s",
          shown,
          kept,
          after ? "admits, unlike the store," : "loses the solution",
          values);
    }
    trial.requireSolutions(world, trial.a, "after projecting on " + kept + ", the store");
  }
}
