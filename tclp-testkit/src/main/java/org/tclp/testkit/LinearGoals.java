package org.tclp.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.tclp.api.linear.LinearConstraint;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Goals, values and ground truth for the {@link DomainLaws} of a numeric domain. */
public final class LinearGoals {
  private static final int MAX_CONSTANT = 3;

  private LinearGoals() {}

  /** All six relations. */
  public static Set<Relation> allRelations() {
    return EnumSet.allOf(Relation.class);
  }

  /** All relations but {@code #\=}. */
  public static Set<Relation> convexRelations() {
    return EnumSet.complementOf(EnumSet.of(Relation.NOT_EQUAL));
  }

  /** The integers from -3 to 3, where the constants of these goals lie. */
  public static List<Term> integers() {
    return IntStream.rangeClosed(-MAX_CONSTANT, MAX_CONSTANT).<Term>mapToObj(Rational::of).toList();
  }

  /** The {@link #integers()} and two fractions. */
  public static List<Term> rationals() {
    return Subject.concat(integers(), List.of(Rational.of(1, 2), Rational.of(-3, 2)));
  }

  /** A goal such as {@code X #< 2}. */
  public static Struct bound(Random random, List<Term> variables, Set<Relation> relations) {
    return any(random, relations).between(any(random, variables), constant(random));
  }

  /** A {@link #bound}, or a goal such as {@code X + -2 #< Y}. */
  public static Struct difference(Random random, List<Term> variables, Set<Relation> relations) {
    if (random.nextInt(3) == 0) {
      return bound(random, variables, relations);
    }
    Term left = any(random, variables);
    return any(random, relations)
        .between(
            random.nextBoolean() ? left : Struct.of("+", left, constant(random)),
            any(random, variables));
  }

  /**
   * A convex {@link #bound}, a comparison of two variables, or a gap such as {@code X + 2 #< Y}.
   */
  public static Struct gap(Random random, List<Term> variables) {
    Term left = any(random, variables);
    Term right = any(random, variables);
    return switch (random.nextInt(3)) {
      case 0 -> bound(random, variables, convexRelations());
      case 1 -> any(random, convexRelations()).between(left, right);
      default -> Relation.LESS.between(Struct.of("+", left, constant(random).abs()), right);
    };
  }

  /** A {@link #difference}, or a goal such as {@code 2*X + -3*Y #< 1}. */
  public static Struct linear(Random random, List<Term> variables, Set<Relation> relations) {
    if (random.nextBoolean()) {
      return difference(random, variables, relations);
    }
    Term sum = Struct.of("*", constant(random), any(random, variables));
    for (int more = random.nextInt(3); more > 0; more--) {
      sum = Struct.of("+", sum, Struct.of("*", constant(random), any(random, variables)));
    }
    return any(random, relations).between(sum, constant(random));
  }

  /** The truth of a numeric relation between ground expressions. */
  public static boolean holds(Struct goal) {
    LinearConstraint constraint =
        LinearConstraint.read(
            goal,
            variable -> {
              throw new IllegalArgumentException(goal + " is not ground");
            });
    return Objects.requireNonNull(constraint).holdsAt(variable -> Rational.ZERO);
  }

  private static Rational constant(Random random) {
    return Rational.of(random.nextLong(-MAX_CONSTANT, MAX_CONSTANT + 1));
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Sorts them, since the order of a set may differ from run to run. */
  private static Relation any(Random random, Set<Relation> relations) {
    return any(random, relations.stream().sorted().toList());
  }
}
