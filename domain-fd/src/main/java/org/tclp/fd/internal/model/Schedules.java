package org.tclp.fd.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.tclp.api.ProgramException;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.propagator.Cumulative;
import org.tclp.fd.internal.propagator.Sum;

/** The constraints that keep tasks apart in time, and rectangles in the plane. */
final class Schedules {
  private Schedules() {}

  /** An interval along one axis. */
  private record Extent(Variable start, Variable length) {}

  static void cumulative(Struct goal, Posting posting) {
    Int limit = Int.ONE;
    for (Term option : goal.arity() == 2 ? Terms.elements(goal.arg(1)) : List.<Term>of()) {
      limit = Arguments.integer(Arguments.compound(option, "limit", 1, "cumulative_option").arg(0));
    }
    List<Cumulative.Task> tasks = new ArrayList<>();
    for (Term element : Terms.elements(goal.arg(0))) {
      Struct written = Arguments.compound(element, "task", 5, "cumulative_task");
      Cumulative.Task task =
          new Cumulative.Task(
              posting.variable(written.arg(0)),
              posting.variable(written.arg(1)),
              posting.variable(written.arg(2)),
              posting.variable(written.arg(3)));
      posting.keep(task.duration(), IntSet.POSITIVE);
      posting.keep(task.use(), IntSet.range(Int.ZERO, limit));
      posting.require(
          Sum.difference(task.start(), task.end()).plus(Int.ONE, task.duration()), Relation.EQUAL);
      tasks.add(task);
    }
    posting.post(new Cumulative(tasks, limit));
  }

  static void serialized(Struct goal, Posting posting) {
    Variable[] starts = posting.variables(goal.arg(0));
    List<Int> durations = Arguments.integers(goal.arg(1));
    if (starts.length != durations.size()) {
      posting.fail();
      return;
    }
    List<List<Extent>> tasks = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      tasks.add(List.of(new Extent(starts[i], posting.constant(durations.get(i)))));
    }
    keepApart(tasks, posting);
  }

  static void disjoint(Struct goal, Posting posting) {
    List<List<Extent>> rectangles = new ArrayList<>();
    for (Term element : Terms.elements(goal.arg(0))) {
      if (!(Arguments.bound(element, "a rectangle") instanceof Struct sides
          && sides.arity() == 4)) {
        throw ProgramException.domain("rectangle", element);
      }
      rectangles.add(
          List.of(
              new Extent(posting.variable(sides.arg(0)), posting.variable(sides.arg(1))),
              new Extent(posting.variable(sides.arg(2)), posting.variable(sides.arg(3)))));
    }
    keepApart(rectangles, posting);
  }

  /** Of any two boxes, one ends before the other starts, along some axis. */
  private static void keepApart(List<List<Extent>> boxes, Posting posting) {
    for (int i = 0; i < boxes.size(); i++) {
      for (List<Extent> other : boxes.subList(0, i)) {
        List<Variable> ways = new ArrayList<>();
        for (int axis = 0; axis < other.size(); axis++) {
          ways.add(precedes(boxes.get(i).get(axis), other.get(axis), posting));
          ways.add(precedes(other.get(axis), boxes.get(i).get(axis), posting));
        }
        posting.require(Posting.excess(ways, 1), Relation.AT_LEAST);
      }
    }
  }

  private static Variable precedes(Extent first, Extent second, Posting posting) {
    return posting.flag(
        Sum.difference(first.start, second.start).plus(Int.ONE, first.length), Relation.AT_MOST);
  }
}
