package org.tclp.horn.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;

/** A predicate applied to linear forms. */
public record Goal(Predicate predicate, List<LinearForm> arguments) {
  /** The head of a query. */
  public static final Goal FALSE = new Goal(Predicate.FALSE, List.of());

  /** The goal with each variable replaced. */
  public Goal substitute(IntFunction<LinearForm> replacement) {
    List<LinearForm> replaced = new ArrayList<>(arguments.size());
    for (LinearForm argument : arguments) {
      replaced.add(argument.substitute(replacement));
    }
    return new Goal(predicate, replaced);
  }

  /** The goals with each variable replaced. */
  public static List<Goal> substitute(List<Goal> goals, IntFunction<LinearForm> replacement) {
    List<Goal> replaced = new ArrayList<>(goals.size());
    for (Goal goal : goals) {
      replaced.add(goal.substitute(replacement));
    }
    return replaced;
  }

  /** The same goal with only these of its arguments. */
  Goal keeping(BitSet kept) {
    return new Goal(predicate.keeping(kept), select(arguments, kept));
  }

  static <T> List<T> select(List<T> items, BitSet kept) {
    List<T> selected = new ArrayList<>();
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      selected.add(items.get(i));
    }
    return selected;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Goal that
        && predicate.equals(that.predicate)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * predicate.hashCode() + arguments.hashCode();
  }
}
