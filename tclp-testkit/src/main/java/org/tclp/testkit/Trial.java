package org.tclp.testkit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Solver;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** One law on one example: the goals, stores made from them, and ways to probe those. */
final class Trial<C> implements AutoCloseable {
  /** Terms of several kinds, of which most domains take one at most. */
  static final List<Term> STRANGERS =
      List.of(Struct.of("+", Rational.ONE, Rational.ONE), Atom.of("stranger"), Rational.of(1, 7));

  private static final int PROBES_OF_A_KIND = 5;

  final Subject<C> subject;
  final Solver<C> solver;
  final Random random;
  final List<Struct> a;
  final List<Struct> b;
  final List<Struct> c;

  /** The slots that name the variables. */
  final List<Term> all;

  private final Deque<World<C>> worlds = new ArrayDeque<>();
  private boolean exercised;

  Trial(Subject<C> subject, Example example) {
    this.subject = subject;
    solver = subject.solver;
    random = new Random(example.seed());
    a = example.conjunctions().get(0);
    b = example.conjunctions().get(1);
    c = example.conjunctions().get(2);
    all = List.of(Slot.first(subject.variables));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Formats only on failure.
  void require(boolean condition, String complaint, Object... details) {
    // The kit's own unifications make a store too, but one in which the domain has no part.
    exercised = exercised || worlds.stream().anyMatch(World::wasConstrained);
    if (!condition) {
      throw new Violation(String.format(complaint, details));
    }
  }

  boolean exercised() {
    return exercised;
  }

  World<C> empty() {
    return empty(all.size());
  }

  World<C> empty(int size) {
    World<C> world = new World<>(solver, size);
    worlds.push(world);
    return world;
  }

  /** A store with the goals, or null if they fail. */
  @Nullable World<C> world(List<Struct> goals) {
    World<C> world = empty();
    return world.post(goals) ? world : null;
  }

  /** As {@link #world}, but also null if a goal waits. */
  @Nullable World<C> decided(List<Struct> goals) {
    World<C> world = world(goals);
    return world != null && world.decided() ? world : null;
  }

  @Nullable Answer<C> answer(List<Struct> goals) {
    World<C> world = world(goals);
    return world == null ? null : world.answer();
  }

  /** Whether a stored constraint is true of ground terms. */
  boolean accepts(C constraint, List<Term> values) {
    try (World<C> world = new World<>(solver, 0)) {
      return world.conjoin(constraint, values);
    }
  }

  boolean entails(C specific, C general, List<Term> arguments) {
    return solver.entails(specific, general, arguments.toArray(Term[]::new));
  }

  /** The goals of a constraint, for a message. They are printed only if the message is. */
  Object show(C constraint, int slots) {
    return new Object() {
      @Override
      public String toString() {
        return solver.print(constraint, slots).toString();
      }
    };
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  /** Some of the variables, in any order. */
  List<Term> someVariables() {
    return shuffled(all).subList(0, 1 + random.nextInt(all.size()));
  }

  /** Terms that are mostly among those given, and else values; they may repeat. */
  List<Term> someTerms(int count, List<Term> mostly) {
    return Stream.generate(
            () -> any(mostly.isEmpty() || random.nextInt(4) == 0 ? subject.values : mostly))
        .limit(count)
        .toList();
  }

  /** The terms, now and then with a stranger in place of one. */
  List<Term> perhapsStrange(List<Term> terms) {
    return random.nextInt(4) == 0 ? changeOne(terms, STRANGERS) : terms;
  }

  List<Term> changeOne(List<Term> terms, List<Term> replacements) {
    List<Term> changed = new ArrayList<>(terms);
    if (!changed.isEmpty()) {
      changed.set(random.nextInt(changed.size()), any(replacements));
    }
    return changed;
  }

  List<List<Term>> solutions(List<Struct> goals) {
    return subject.solutions(goals);
  }

  /** Whether the kit can tell that the goals have no solution. */
  boolean isContradictory(List<Struct> goals) {
    return solutions(goals).isEmpty()
        && (subject.exhaustive || Refutation.refutes(goals, all.size()));
  }

  List<List<Term>> someSolutions(List<Struct> goals) {
    return shuffled(solutions(goals)).stream().limit(PROBES_OF_A_KIND).toList();
  }

  /** Solutions, their neighbours, and points from anywhere. */
  List<List<Term>> probes(List<Struct> goals) {
    List<List<Term>> probes = new ArrayList<>();
    for (List<Term> solution : someSolutions(goals)) {
      probes.add(solution);
      probes.add(changeOne(solution, subject.values));
    }
    for (int i = 0; i < PROBES_OF_A_KIND; i++) {
      probes.add(any(subject.points));
    }
    return probes;
  }

  /** Requires that a store, or null for one that failed, has just the solutions of the goals. */
  void requireSolutions(@Nullable World<C> world, List<Struct> goals, String which) {
    for (List<Term> point : probes(goals)) {
      boolean holds = subject.holds(goals, point);
      require(
          holds == (world != null && world.admits(all, point)),
          holds ? "%s rejects the solution %s = %s" : "%s admits %s = %s, which is no solution",
          which,
          all,
          point);
    }
  }

  @Override
  public void close() {
    worlds.forEach(World::close);
  }
}
