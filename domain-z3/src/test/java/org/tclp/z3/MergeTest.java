package org.tclp.z3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tclp.z3.Goals.op;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.tclp.api.domain.Solver;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

class MergeTest {
  private static final Slot X = Slot.of(0);
  private static final Slot Y = Slot.of(1);
  private static final Slot HIDDEN = Slot.of(2);

  private final Solver<?> integers = Wiring.solverOf(new Z3IntDomain());
  private final Solver<?> reals = Wiring.solverOf(new Z3RealDomain());

  @AfterEach
  void close() {
    integers.close();
    reals.close();
  }

  @Test
  void neighboursMergeOverTheIntegersOnly() {
    assertThat(merge(integers, box(0, 1, 5, 5), box(2, 3, 5, 5)))
        .containsExactlyInAnyOrder("(_0 #>= 0)", "(_0 #=< 3)", "(_1 #= 5)");
    assertThat(merge(reals, box(0, 1, 5, 5), box(2, 3, 5, 5))).isEmpty();
  }

  @Test
  void noDisjunctionOrDisequalityIsMadeUp() {
    for (Solver<?> solver : List.of(integers, reals)) {
      assertThat(merge(solver, box(0, 4, 0, 1), box(0, 1, 0, 4))).isEmpty();
      assertThat(merge(solver, op(X, "#<", 6), op(X, "#>", 6))).isEmpty();
    }
  }

  @Test
  void whatBothStateIsKept() {
    Struct even = op(op(X, "mod", 2), "#=", 0);
    assertThat(merge(integers, and(even, op(X, "#=<", 10)), and(even, op(X, "#>=", 12))))
        .containsExactly("(mod(_0, 2) #= 0)");
    Struct square = op(X, "#=", op(HIDDEN, "*", HIDDEN));
    assertThat(merge(integers, and(square, op(X, "#<", 10)), and(square, op(X, "#>=", 10))))
        .containsExactly("(_0 #= (_2 * _2))");
  }

  @Test
  void aCornerIsCutOff() {
    Struct first = and(op(X, "#>", 0), op(Y, "#>=", 0));
    Struct second = and(op(X, "#>=", 0), op(Y, "#>", 0));
    for (Solver<?> solver : List.of(integers, reals)) {
      assertThat(merge(solver, first, second)).hasSize(3).contains("(_0 #>= 0)", "(_1 #>= 0)");
    }
  }

  @Test
  void operandsThatAreFarApartCostNoQuestion() {
    assertThat(merge(integers, box(0, 1, 0, 9), box(3, 4, 0, 9))).isEmpty();
    assertThat(integers.statistics()).containsEntry("z3 checks", 0L);
  }

  /** Two touching boxes merge exactly when no other point lies in a triangle of theirs. */
  @Test
  void integerBoxesMergeWhenTheirUnionIsConvex() {
    Random random = new Random(1);
    int merges = 0;
    for (int round = 0; round < 60; round++) {
      int[] a = {0, random.nextInt(3), 0, random.nextInt(3)};
      int low = random.nextInt(a[3] + 3) - 1;
      int[] b = {a[1] + 1, a[1] + 1 + random.nextInt(2), low, Math.max(0, low) + random.nextInt(3)};
      Struct first = box(a[0], a[1], a[2], a[3]);
      Struct second = box(b[0], b[1], b[2], b[3]);
      boolean merged = !merge(integers, first, second).isEmpty();
      assertThat(merged).as("%s and %s", first, second).isEqualTo(isConvex(a, b));
      merges += merged ? 1 : 0;
    }
    assertThat(merges).isBetween(10, 50);
  }

  private static boolean isConvex(int[] a, int[] b) {
    List<int[]> inside = new ArrayList<>();
    List<int[]> outside = new ArrayList<>();
    for (int x = 0; x <= 4; x++) {
      for (int y = -1; y <= 5; y++) {
        (contains(a, x, y) || contains(b, x, y) ? inside : outside).add(new int[] {x, y});
      }
    }
    return outside.stream().allMatch(point -> isSeparable(point, inside));
  }

  private static boolean contains(int[] box, int x, int y) {
    return box[0] <= x && x <= box[1] && box[2] <= y && y <= box[3];
  }

  private static boolean isSeparable(int[] point, List<int[]> others) {
    for (int code = 0; code < 25 * 25; code++) {
      int p = code / 25 - 12;
      int q = code % 25 - 12;
      if (others.stream().allMatch(o -> p * (o[0] - point[0]) + q * (o[1] - point[1]) > 0)) {
        return true;
      }
    }
    return false;
  }

  private static Struct box(int left, int right, int bottom, int top) {
    return and(
        and(op(X, "#>=", left), op(X, "#=<", right)), and(op(Y, "#>=", bottom), op(Y, "#=<", top)));
  }

  private static Struct and(Struct one, Struct other) {
    return op(one, "#/\\", other);
  }

  /** The printed goals of the union on X and Y, or none if there is no union. */
  private static <C> List<String> merge(Solver<C> solver, Struct one, Struct other) {
    Operand<C> first = Operand.of(solver, one);
    Operand<C> second = Operand.of(solver, other);
    return solver
        .merge(first.constraint, first.terms(), second.constraint, second.terms())
        .map(union -> solver.print(union, 2).stream().map(String::valueOf).toList())
        .orElse(List.of());
  }

  private record Operand<C>(C constraint, List<Term> shape) {
    static <C> Operand<C> of(Solver<C> solver, Struct goal) {
      Bench<C> bench = Bench.of(solver);
      Var[] variables = {new Var(), new Var(), new Var()};
      bench.post((Struct) Terms.substitute(goal, variables));
      List<Var> shown = List.of(variables[0], variables[1]);
      List<Var> free = shown.stream().filter(v -> v.deref() == v).toList();
      return new Operand<>(
          bench.store().envelope(free),
          shown.stream()
              .map(v -> free.contains(v) ? Slot.of(free.indexOf(v)) : v.deref())
              .toList());
    }

    Term[] terms() {
      return shape.toArray(Term[]::new);
    }
  }
}
