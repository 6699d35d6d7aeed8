package org.tclp.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** The domain under test, with its sample points and the truth of goals at them. */
final class Subject<C> {
  private static final int MAX_GOALS = 4;

  final Solver<C> solver;
  final List<Term> values;
  final int variables;
  final boolean exhaustive;
  final boolean onlyPropagates;
  final Set<Indicator> constraints;
  final List<List<Term>> points;
  private final DomainLaws author;
  private final Map<Struct, Boolean> truths = new HashMap<>();
  private final Map<Struct, BitSet> solutionsByGoal = new HashMap<>();

  Subject(DomainLaws author, Solver<C> solver) {
    this.author = author;
    this.solver = solver;
    values = List.copyOf(author.values());
    variables = author.variables();
    exhaustive = author.valuesAreExhaustive();
    onlyPropagates = author.domain().onlyPropagates();
    constraints = author.domain().constraints();
    if (values.isEmpty() || variables < 2) {
      throw new IllegalArgumentException("the laws need some values, and two variables or more");
    }
    List<List<Term>> tuples = List.of(List.of());
    for (int i = 0; i < variables; i++) {
      tuples =
          tuples.stream()
              .flatMap(tuple -> values.stream().map(value -> concat(tuple, List.of(value))))
              .toList();
    }
    points = tuples;
  }

  static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** Most conjunctions are steered to share a solution, since most laws need a store. */
  Example example(Random random) {
    List<Term> shared = points.get(random.nextInt(points.size()));
    List<List<Struct>> conjunctions = new ArrayList<>();
    for (int part = 0; part < 3; part++) {
      boolean steered = random.nextInt(4) > 0;
      List<Struct> goals = new ArrayList<>();
      for (int size = 1 + random.nextInt(MAX_GOALS); size > 0; size--) {
        Struct goal = goal(random);
        for (int tries = 0; steered && tries < 8 && !holds(goal, shared); tries++) {
          goal = goal(random);
        }
        goals.add(goal);
      }
      conjunctions.add(goals);
    }
    return new Example(conjunctions, random.nextLong());
  }

  private Struct goal(Random random) {
    if (random.nextInt(10) > 0) {
      return author.goal(random, List.of(Slot.first(variables)));
    }
    Term other =
        random.nextBoolean()
            ? Slot.of(random.nextInt(variables))
            : values.get(random.nextInt(values.size()));
    return Struct.of("=", Slot.of(random.nextInt(variables)), other);
  }

  /** The sample points at which the goals are true. */
  List<List<Term>> solutions(List<Struct> goals) {
    BitSet all = new BitSet();
    all.set(0, points.size());
    goals.forEach(goal -> all.and(solutionsByGoal.computeIfAbsent(goal, this::tabulate)));
    return all.stream().mapToObj(points::get).toList();
  }

  private BitSet tabulate(Struct goal) {
    BitSet table = new BitSet();
    for (int i = 0; i < points.size(); i++) {
      table.set(i, holds(goal, points.get(i)));
    }
    return table;
  }

  boolean holds(List<Struct> goals, List<Term> point) {
    return goals.stream().allMatch(goal -> holds(goal, point));
  }

  private boolean holds(Struct goal, List<Term> point) {
    Struct ground = (Struct) Terms.substitute(goal, point.toArray(Term[]::new));
    return ground.is("=", 2)
        ? ground.arg(0).equals(ground.arg(1))
        : truths.computeIfAbsent(ground, key -> author.holds(key).orElseGet(() -> ask(key)));
  }

  private boolean ask(Struct ground) {
    try (World<C> world = new World<>(solver, 0)) {
      return world.post(ground);
    }
  }
}
