package org.tclp.gaporder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Bounds;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Var;

/** Random posts, unifications and backtracking on a small cube, against a list of its points. */
class BruteForceTest {
  private static final int VARIABLES = 5;
  private static final int SIDE = 4;

  @Test
  void differenceAgreesWithEnumeration() {
    Random random = new Random(1);
    Solver<?> solver = Wiring.solverOf(new DifferenceDomain());
    for (int round = 0; round < 300; round++) {
      new Walk<>(new Sandbox<>(solver, VARIABLES), random).start();
    }
  }

  private record Walk<C>(Sandbox<C> box, Random random) {
    void start() {
      List<int[]> cube = new ArrayList<>();
      for (int code = 0; code < Math.pow(SIDE, VARIABLES); code++) {
        int[] point = new int[VARIABLES];
        for (int i = 0, rest = code; i < VARIABLES; i++, rest /= SIDE) {
          point[i] = rest % SIDE;
        }
        cube.add(point);
      }
      for (Var variable : box.variables) {
        box.post(variable, "#>=", Rational.ZERO);
        box.post(variable, "#<", Rational.of(SIDE));
      }
      explore(cube, 7);
    }

    void explore(List<int[]> solutions, int depth) {
      for (int branch = 0; depth > 0 && branch < 1 + depth % 2; branch++) {
        int mark = box.bindings.mark();
        List<int[]> left = step(solutions);
        if (!left.isEmpty()) {
          compare(left);
          explore(left, depth - 1);
        }
        box.bindings.undo(mark);
        compare(solutions);
      }
    }

    List<int[]> step(List<int[]> solutions) {
      int x = random.nextInt(VARIABLES);
      int y = random.nextInt(VARIABLES);
      int z = random.nextInt(VARIABLES);
      int k = random.nextInt(SIDE);
      Predicate<int[]> holds;
      boolean consistent;
      if (random.nextInt(5) == 0) {
        holds = point -> point[x] == point[y] && point[z] == k;
        Term left = Struct.of("f", box.at(x), box.at(z));
        consistent = box.unify(left, Struct.of("f", box.at(y), Rational.of(k)));
      } else {
        Relation drawn = Relation.values()[random.nextInt(6)];
        Relation relation = drawn == Relation.NOT_EQUAL ? Relation.AT_MOST : drawn;
        int halves = random.nextInt(9) - 4;
        holds = point -> relation.holds(Integer.signum(2 * (point[x] - point[y]) - halves));
        Term right = Struct.of("+", box.at(y), Rational.of(halves, 2));
        consistent = box.post(relation.between(box.at(x), right));
      }
      List<int[]> left = solutions.stream().filter(holds).toList();
      assertThat(consistent).isEqualTo(!left.isEmpty());
      return left;
    }

    void compare(List<int[]> solutions) {
      for (int i = 0; i < VARIABLES; i++) {
        int[] unit = new int[VARIABLES];
        unit[i] = 1;
        Bounds bounds = compareRange(unit, solutions);
        assertThat(box.at(i) instanceof Num).isEqualTo(bounds.lower().equals(bounds.upper()));
        unit[random.nextInt(VARIABLES)]--;
        compareRange(unit, solutions);
      }
      compareRange(random.ints(VARIABLES, -4, 5).toArray(), solutions);
    }

    Bounds compareRange(int[] weights, List<int[]> solutions) {
      Term sum = Rational.ZERO;
      for (int i = 0; i < VARIABLES; i++) {
        sum = Struct.of("+", sum, Struct.of("*", Rational.of(weights[i]), box.at(i)));
      }
      int least = Integer.MAX_VALUE;
      int most = Integer.MIN_VALUE;
      for (int[] point : solutions) {
        int value = 0;
        for (int i = 0; i < VARIABLES; i++) {
          value += weights[i] * point[i];
        }
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      Bounds expected = new Bounds(Rational.of(least), true, Rational.of(most), true);
      assertThat(box.store.range(sum)).isEqualTo(expected);
      return expected;
    }
  }
}
