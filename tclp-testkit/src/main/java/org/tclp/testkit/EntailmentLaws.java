package org.tclp.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The laws of entailment. */
final class EntailmentLaws {
  private EntailmentLaws() {}

  static <C> void preorder(Trial<C> trial) {
    List<Struct> ab = Subject.concat(trial.a, trial.b);
    List<String> names = new ArrayList<>();
    List<Answer<C>> answers = new ArrayList<>();
    Map<String, List<Struct>> conjunctions =
        Map.of(
            "A",
            trial.a,
            "B",
            trial.b,
            "C",
            trial.c,
            "A,B",
            ab,
            "A,B,C",
            Subject.concat(ab, trial.c));
    for (Map.Entry<String, List<Struct>> entry : new TreeMap<>(conjunctions).entrySet()) {
      Answer<C> answer = trial.answer(entry.getValue());
      if (answer != null) {
        names.add(entry.getKey());
        answers.add(answer);
      }
    }
    int size = answers.size();
    boolean[][] entails = new boolean[size][size];
    for (int i = 0; i < size; i++) {
      Answer<C> answer = answers.get(i);
      trial.require(
          trial.entails(answer.constraint(), trial.solver.unconstrained(), List.of()),
          "%s does not entail the unconstrained",
          names.get(i));
      for (int j = 0; j < size; j++) {
        Answer<C> other = answers.get(j);
        entails[i][j] = answer.entails(other, trial.solver);
        trial.require(
            !answer.equals(other) || (entails[i][j] && answer.hashCode() == other.hashCode()),
            "%s equals %s, but does not entail it or has another hash code",
            names.get(i),
            names.get(j));
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          trial.require(
              !entails[i][j] || !entails[j][k] || entails[i][k],
              "%s entails %s, which entails %s, but the first does not entail the last",
              names.get(i),
              names.get(j),
              names.get(k));
        }
      }
    }
  }

  static <C> void conjunction(Trial<C> trial) {
    Answer<C> a = trial.answer(trial.a);
    Answer<C> b = trial.answer(trial.b);
    if (a == null || b == null) {
      return;
    }
    World<C> world = trial.world(Subject.concat(trial.a, trial.b));
    boolean entailed = a.entails(b, trial.solver);
    trial.require(world != null || !entailed, "A entails B, but their conjunction fails");
    Answer<C> both = world == null ? null : world.answer();
    if (both != null) {
      trial.require(both.entails(a, trial.solver), "the conjunction A,B does not entail A");
      trial.require(both.entails(b, trial.solver), "the conjunction A,B does not entail B");
      trial.require(
          entailed == a.entails(both, trial.solver),
          entailed ? "A entails B, but not A,B" : "A entails A,B, but not B");
    }
  }

  static <C> void solutions(Trial<C> trial) {
    List<Struct> premises = Subject.concat(trial.a, trial.b);
    World<C> world = trial.world(premises);
    Answer<C> specific = world == null ? null : world.answer();
    if (world == null || specific == null) {
      return;
    }
    for (Struct goal : trial.c) {
      Answer<C> general = trial.answer(List.of(goal));
      if (general != null) {
        Consequences.follows(trial, world, premises, goal)
            .ifPresent(
                follows ->
                    trial.require(
                        follows == specific.entails(general, trial.solver),
                        follows
                            ? "%s follows from A,B, but is not entailed"
                            : "%s does not follow from A,B, but is entailed",
                        goal));
      }
    }
  }

  static <C> void liveAndStored(Trial<C> trial) {
    List<Struct> premises = Subject.concat(trial.a, trial.b);
    World<C> world = trial.world(premises);
    Answer<C> specific = world == null ? null : world.answer();
    World<C> other = trial.decided(trial.random.nextBoolean() ? trial.b : trial.c);
    if (world == null || specific == null || other == null) {
      return;
    }
    List<Term> kept = other.free(trial.someVariables());
    C general = other.store.envelope(other.unbound(kept));
    Object shown = trial.show(general, kept.size());
    List<Term> ground = trial.perhapsStrange(trial.someTerms(kept.size(), List.of()));
    List<Term> mixed = trial.perhapsStrange(trial.someTerms(kept.size(), trial.all));
    for (List<Term> arguments : List.of(kept, mixed, ground)) {
      boolean live = world.store.entails(general, world.live(arguments));
      List<Term> stored = Answer.substitute(arguments, specific.shape());
      trial.require(
          live == trial.entails(specific.constraint(), general, stored),
          "%s A,B entails %s of %s",
          live ? "only the live" : "only the stored",
          shown,
          arguments);
      for (List<Term> point : trial.someSolutions(premises)) {
        List<Term> values = Answer.substitute(arguments, trial.perhapsStrange(point));
        trial.require(
            !live || !world.admits(arguments, values) || trial.accepts(general, values),
            "A,B entails %s of %s, which is false of their values %s",
            shown,
            arguments,
            values);
      }
    }
    trial.require(
        trial.accepts(general, ground) == world.store.entails(general, world.live(ground)),
        "conjoin and entails disagree on whether %s is true of %s",
        shown,
        ground);
    trial.requireSolutions(world, premises, "after entailment checks, the store of A,B");
  }

  static <C> void forcedEqualities(Trial<C> trial) {
    List<Struct> goals = Subject.concat(trial.a, trial.b);
    World<C> world = trial.world(goals);
    Answer<C> answer = world == null ? null : world.answer();
    if (world == null || answer == null) {
      return;
    }
    List<Term> free = answer.free();
    for (int i = 0; i < free.size(); i++) {
      for (int j = 0; j < free.size(); j++) {
        Struct equality = Struct.of("=", free.get(i), free.get(j));
        if (i != j) {
          boolean claimed = trial.solver.forcesEqual(answer.constraint(), i, j);
          Consequences.follows(trial, world, goals, equality)
              .ifPresent(
                  follows ->
                      trial.require(
                          follows == claimed, "forcesEqual says %s of %s", claimed, equality));
        }
      }
    }
  }
}
