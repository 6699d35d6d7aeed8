package org.tclp.testkit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The laws of restating, joining and widening. */
final class WideningLaws {
  private static final int CHAIN_LENGTH = 64;
  private static final int MAX_GROWTHS = 48;

  private WideningLaws() {}

  static <C> void restate(Trial<C> trial) {
    Answer<C> answer = trial.answer(trial.a);
    if (answer == null) {
      return;
    }
    C constraint = answer.constraint();
    List<Term> slots = List.of(Slot.first(answer.free().size()));
    List<Term> terms = trial.perhapsStrange(trial.someTerms(trial.all.size(), slots));
    C restated = restate(trial, constraint, terms);
    for (List<Term> point : trial.someSolutions(trial.a)) {
      List<Term> values = Answer.substitute(terms, answer.arguments(point));
      trial.require(trial.accepts(restated, values), "A restated on %s loses %s", terms, values);
    }
    trial.require(
        trial.entails(constraint, restated, terms),
        "A does not entail itself restated on %s",
        terms);
    List<Term> order = trial.shuffled(slots);
    List<Term> back = slots.stream().<Term>map(slot -> Slot.of(order.indexOf(slot))).toList();
    trial.require(
        trial.entails(restate(trial, constraint, order), constraint, back),
        "A loses something when it is merely reordered as %s",
        order);
  }

  static <C> void join(Trial<C> trial) {
    C a = whole(trial, trial.a);
    C b = whole(trial, trial.b);
    if (a != null && b != null) {
      C join = trial.solver.join(a, b);
      requireCovers(trial, join, a, trial.a, "the join of A and B");
      requireCovers(trial, join, b, trial.b, "the join of A and B");
    }
  }

  static <C> void widen(Trial<C> trial) {
    C a = whole(trial, trial.a);
    C b = whole(trial, trial.b);
    if (a != null && b != null) {
      C newer = trial.solver.join(a, b);
      List<Rational> thresholds = thresholds(trial);
      C widened = trial.solver.widen(a, newer, thresholds);
      requireCovers(
          trial, widened, newer, trial.b, "A widened by B, thresholds " + thresholds + ",");
    }
  }

  /** Feeds a chain with points on a parabola, or with sample points where values are no numbers. */
  static <C> void chains(Trial<C> trial) {
    C chain = whole(trial, trial.a);
    if (chain == null) {
      return;
    }
    List<Rational> thresholds = thresholds(trial);
    List<Term> speed = trial.any(trial.subject.points);
    int growths = 0;
    for (int step = 1; step <= CHAIN_LENGTH; step++) {
      List<Term> point = new ArrayList<>(trial.any(trial.subject.points));
      for (int i = 0; i < point.size(); i++) {
        if (speed.get(i) instanceof Rational rate) {
          point.set(i, rate.multiply(Rational.of(i % 2 == 0 ? step : (long) step * step)));
        }
      }
      C next = restate(trial, trial.solver.unconstrained(), point);
      if (!trial.entails(next, chain, trial.all)) {
        chain = trial.solver.widen(chain, trial.solver.join(chain, next), thresholds);
        growths++;
      }
    }
    trial.require(
        growths <= MAX_GROWTHS,
        "a chain from A grew in %d of %d steps, up to %s",
        growths,
        CHAIN_LENGTH,
        trial.show(chain, trial.all.size()));
  }

  private static <C> void requireCovers(
      Trial<C> trial, C general, C specific, List<Struct> goals, String which) {
    Object shown = trial.show(general, trial.all.size());
    for (List<Term> point : trial.someSolutions(goals)) {
      trial.require(trial.accepts(general, point), "%s is %s, and loses %s", which, shown, point);
    }
    trial.require(
        trial.entails(specific, general, trial.all),
        "%s is %s, which %s does not entail",
        which,
        shown,
        trial.show(specific, trial.all.size()));
  }

  /** The goals as one constraint on all the variables, bound ones too. */
  private static <C> @Nullable C whole(Trial<C> trial, List<Struct> goals) {
    Answer<C> answer = trial.answer(goals);
    return answer == null ? null : restate(trial, answer.constraint(), answer.shape());
  }

  private static <C> C restate(Trial<C> trial, C constraint, List<Term> terms) {
    return trial.solver.restate(constraint, terms.toArray(Term[]::new));
  }

  private static List<Rational> thresholds(Trial<?> trial) {
    return trial.random.nextBoolean()
        ? List.of()
        : List.of(Rational.of(-5), Rational.ZERO, Rational.of(10));
  }
}
