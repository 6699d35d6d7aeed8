package org.tclp.testkit;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The law of the complement, by which a table is negated. */
final class ComplementLaws {
  private static final int MOST_POINTS = 200;

  private ComplementLaws() {}

  static <C> void partition(Trial<C> trial) {
    requirePartition(trial, trial.a);
    requirePartition(trial, Subject.concat(trial.a, trial.b));
  }

  private static <C> void requirePartition(Trial<C> trial, List<Struct> goals) {
    Answer<C> answer = trial.answer(goals);
    if (answer == null) {
      return;
    }
    int slots = answer.free().size();
    List<C> pieces;
    try {
      pieces = trial.solver.complement(answer.constraint(), slots);
    } catch (OutsideDomainException refusal) {
      return;
    }
    List<Object> shown = pieces.stream().map(piece -> trial.show(piece, slots)).toList();
    for (C piece : pieces) {
      trial.require(
          trial.empty(slots).conjoin(piece, List.of(Slot.first(slots))),
          "the complement of %s is %s, which has an unsatisfiable piece",
          goals,
          shown);
    }
    List<List<Term>> points = new ArrayList<>(trial.probes(goals));
    trial.shuffled(trial.subject.points).stream().limit(MOST_POINTS).forEach(points::add);
    for (List<Term> point : points) {
      List<Term> values = answer.arguments(point);
      boolean holds = trial.subject.holds(goals, Answer.substitute(answer.shape(), values));
      long count = pieces.stream().filter(piece -> trial.accepts(piece, values)).count();
      trial.require(
          count == (holds ? 0 : 1),
          "the complement of %s is %s; %s is %s solution, and is in %d of those pieces",
          goals,
          shown,
          values,
          holds ? "a" : "no",
          count);
    }
  }
}
