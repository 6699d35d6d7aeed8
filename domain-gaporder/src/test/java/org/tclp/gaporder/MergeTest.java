package org.tclp.gaporder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Merging of random zones in a small cube, against lists of their points. */
class MergeTest {
  private static final int SIDE = 3;

  /** Each point has a 0 first, so that a bound is a difference too. */
  private static final List<int[]> CUBE =
      IntStream.range(0, SIDE * SIDE * SIDE)
          .mapToObj(code -> new int[] {0, code % SIDE, code / SIDE % SIDE, code / SIDE / SIDE})
          .toList();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void zonesMergeExactlyWhenTheLanguageHasTheirUnion(boolean gaps) {
    Solver<?> solver = Wiring.solverOf(gaps ? new GapOrderDomain() : new DifferenceDomain());
    Random random = new Random(1);
    long merged = IntStream.range(0, 3000).filter(i -> mergesRightly(solver, random, gaps)).count();
    assertThat(merged).isBetween(300L, 2700L);
  }

  private static <C> boolean mergesRightly(Solver<C> solver, Random random, boolean gaps) {
    Operand<C> first = Operand.random(solver, random, gaps);
    Operand<C> second = Operand.random(solver, random, gaps);
    List<int[]> union =
        CUBE.stream().filter(p -> first.points.contains(p) || second.points.contains(p)).toList();
    Optional<C> merged = solver.merge(first.zone, first.terms(), second.zone, second.terms());
    assertThat(merged.isPresent()).isEqualTo(hull(union, gaps).equals(union));
    merged.ifPresent(
        zone -> assertThat(CUBE.stream().filter(p -> holds(solver, zone, p))).isEqualTo(union));
    return merged.isPresent();
  }

  private static <C> boolean holds(Solver<C> solver, C zone, int[] point) {
    Term[] values = Arrays.stream(point).skip(1).mapToObj(Rational::of).toArray(Term[]::new);
    return solver.entails(solver.unconstrained(), zone, values);
  }

  /** The points that satisfy every constraint of the language that those given do. */
  private static List<int[]> hull(List<int[]> points, boolean gaps) {
    List<int[]> hull = new ArrayList<>(CUBE);
    for (int code = 0; code < 16; code++) {
      int x = code / 4;
      int y = code % 4;
      int most = points.stream().mapToInt(p -> p[x] - p[y]).max().orElseThrow();
      if (!gaps || x == 0 || y == 0 || most <= 0) {
        hull.removeIf(p -> p[x] - p[y] > most);
      }
    }
    return hull;
  }

  private record Operand<C>(C zone, List<Term> shape, List<int[]> points) {
    static <C> Operand<C> random(Solver<C> solver, Random random, boolean gaps) {
      Sandbox<C> box = new Sandbox<>(solver, 3);
      for (Var variable : box.variables) {
        box.post(variable, "#>=", Rational.ZERO);
        box.post(variable, "#<", Rational.of(SIDE));
      }
      List<int[]> points = new ArrayList<>(CUBE);
      for (int goals = 1 + random.nextInt(5); goals > 0; goals--) {
        int x = random.nextInt(4);
        int y = random.nextInt(4);
        int most = gaps && x * y > 0 ? -random.nextInt(2) : random.nextInt(3) - 1;
        if (points.stream().anyMatch(p -> p[x] - p[y] <= most)) {
          points.removeIf(p -> p[x] - p[y] > most);
          box.post(node(box, x), "#=<", Struct.of("+", node(box, y), Rational.of(most)));
        }
      }
      List<Var> free = box.variables.stream().filter(v -> v.deref() == v).toList();
      List<Term> shape =
          box.variables.stream()
              .map(v -> v.deref() instanceof Var same ? Slot.of(free.indexOf(same)) : v.deref())
              .toList();
      return new Operand<>(box.store.envelope(free), shape, points);
    }

    private static Term node(Sandbox<?> box, int node) {
      return node == 0 ? Rational.ZERO : box.at(node - 1);
    }

    Term[] terms() {
      return shape.toArray(Term[]::new);
    }
  }
}
