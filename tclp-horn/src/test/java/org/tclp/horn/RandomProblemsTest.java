package org.tclp.horn;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random loops over a small range, against a plain search of their states. */
class RandomProblemsTest {
  private static final int RANGE = 6;

  /** An expression over {@code x}, {@code y} and the Boolean {@code b}, and its value. */
  private record Sample(String text, ToIntFunction<List<Integer>> value) {
    int at(List<Integer> state) {
      return value.applyAsInt(state);
    }

    boolean holds(List<Integer> state) {
      return at(state) != 0;
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("tclp.trials", 10));
  }

  private static Sample apply(String name, Sample left, Sample right, IntBinaryOperator op) {
    return new Sample(
        "(" + name + " " + left.text + " " + right.text + ")",
        state -> op.applyAsInt(left.at(state), right.at(state)));
  }

  private static Sample constant(int value) {
    return new Sample(value < 0 ? "(- " + -value + ")" : "" + value, state -> value);
  }

  private static Sample number(Random random, int depth) {
    if (depth == 0) {
      int choice = random.nextInt(3);
      return choice == 2
          ? constant(random.nextInt(7) - 3)
          : new Sample(choice == 0 ? "x" : "y", state -> state.get(choice));
    }
    Sample a = number(random, depth - 1);
    Sample b = number(random, random.nextInt(depth));
    Sample factor = constant((2 + random.nextInt(2)) * (random.nextBoolean() ? 1 : -1));
    Sample test = truth(random, depth - 1);
    return switch (random.nextInt(8)) {
      case 0, 1 -> apply("+", a, b, Integer::sum);
      case 2 -> apply("-", a, b, (i, j) -> i - j);
      case 3 -> apply("*", factor, a, (i, j) -> i * j);
      case 4 -> apply("mod", a, factor, (i, j) -> Math.floorMod(i, Math.abs(j)));
      case 5 -> apply("div", a, factor, (i, j) -> (i - Math.floorMod(i, Math.abs(j))) / j);
      case 6 -> new Sample("(abs " + a.text + ")", state -> Math.abs(a.at(state)));
      default ->
          new Sample(
              "(ite " + test.text + " " + a.text + " " + b.text + ")",
              state -> (test.holds(state) ? a : b).at(state));
    };
  }

  private static Sample truth(Random random, int depth) {
    if (depth == 0) {
      return random.nextBoolean()
          ? new Sample("b", state -> state.get(2))
          : apply("<", number(random, 0), number(random, 0), (i, j) -> i < j ? 1 : 0);
    }
    Sample p = truth(random, depth - 1);
    Sample q = truth(random, 0);
    Sample a = number(random, depth - 1);
    Sample b = number(random, 1 % depth);
    return switch (random.nextInt(8)) {
      case 0 -> apply("and", p, q, (i, j) -> i & j);
      case 1 -> apply("or", p, q, (i, j) -> i | j);
      case 2 -> apply("xor", p, q, (i, j) -> i ^ j);
      case 3 -> apply("=>", p, q, (i, j) -> i <= j ? 1 : 0);
      case 4 -> apply("=", p, q, (i, j) -> i == j ? 1 : 0);
      case 5 -> apply("=", a, b, (i, j) -> i == j ? 1 : 0);
      case 6 -> apply("distinct", a, b, (i, j) -> i != j ? 1 : 0);
      default -> apply(">=", a, b, (i, j) -> i >= j ? 1 : 0);
    };
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theVerdictAndTheProgramAgreeWithTheStates(int seed) {
    Random random = new Random(seed * 7919L);
    List<Sample> next = List.of(number(random, 2), number(random, 2), truth(random, 1));
    Sample bad = truth(random, 2);
    Set<List<Integer>> seen = new HashSet<>();
    List<Integer> state = List.of(1, -2, 0);
    boolean unsafe = false;
    while (Math.abs(state.get(0)) <= RANGE && Math.abs(state.get(1)) <= RANGE && seen.add(state)) {
      unsafe |= bad.holds(state);
      state = List.of(next.get(0).at(state), next.get(1).at(state), next.get(2).at(state));
    }
    String text =
        """
        (declare-fun p (Int Int Bool) Bool)
        (declare-fun q (Int Int Bool) Bool)
        (assert (p 1 (- 2) false))
        (assert (forall ((x Int) (y Int) (b Bool)) (=> (p x y b) (q %s %s %s))))
        (assert (forall ((x Int) (y Int) (b Bool))
          (=> (and (q x y b) (<= (- %4$d) x %4$d) (<= (- %4$d) y %4$d)) (p x y b))))
        (assert (forall ((x Int) (y Int) (b Bool)) (=> (and (p x y b) %5$s) false)))
        """
            .formatted(next.get(0).text, next.get(1).text, next.get(2).text, RANGE, bad.text);
    HornProblem problem = HornProblem.of("random", text);
    Verdict verdict = problem.solve(Duration.ofMinutes(2));
    assertThat(verdict.word()).as("%s%s", text, verdict).isEqualTo(unsafe ? "unsat" : "sat");
    assertThat(SortsTest.isViolated(problem.toProgram())).as(text).isEqualTo(unsafe);
  }
}
