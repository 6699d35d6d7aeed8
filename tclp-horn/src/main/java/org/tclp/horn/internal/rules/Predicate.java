package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A predicate of the file, seen through some of its parameters. It holds of their values if the
 * file's predicate does for some values of the others.
 *
 * @param number its position among the file's predicates
 * @param name as the file writes it
 * @param declared the types of all its parameters
 * @param positions of the parameters that are seen, ascending
 */
public record Predicate(int number, String name, List<Type> declared, List<Integer> positions) {
  /** The head of a query. */
  public static final Predicate FALSE = of(-1, "false", List.of());

  /** The predicate with all its parameters. */
  public static Predicate of(int number, String name, List<Type> declared) {
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      all.add(i);
    }
    return new Predicate(number, name, declared, all);
  }

  public int arity() {
    return positions.size();
  }

  /** The type of an argument below {@link #arity()}. */
  public Type type(int argument) {
    return declared.get(positions.get(argument));
  }

  /** The same predicate with only these of its arguments. */
  Predicate keeping(BitSet arguments) {
    return new Predicate(number, name, declared, Goal.select(positions, arguments));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Predicate that
        && number == that.number
        && positions.equals(that.positions);
  }

  @Override
  public int hashCode() {
    return number;
  }
}
