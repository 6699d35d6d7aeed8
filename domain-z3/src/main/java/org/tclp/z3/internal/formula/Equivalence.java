package org.tclp.z3.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.tclp.api.term.Rational;

/** Both formulas hold, or neither. Written with junctions, a nest of these would double in size. */
public record Equivalence(Formula left, Formula right) implements Formula {
  public static Formula of(Formula left, Formula right) {
    if (left.isTrue() || left.isFalse()) {
      return left.isTrue() ? right : right.negation();
    }
    return right.isTrue() || right.isFalse() ? of(right, left) : new Equivalence(left, right);
  }

  @Override
  public Formula negation() {
    return of(left, right.negation());
  }

  @Override
  public boolean holdsAt(Map<Integer, Rational> point) {
    return left.holdsAt(point) == right.holdsAt(point);
  }

  @Override
  public SortedSet<Integer> variables() {
    SortedSet<Integer> union = new TreeSet<>(left.variables());
    union.addAll(right.variables());
    return union;
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> found = new ArrayList<>(left.comparisons());
    found.addAll(right.comparisons());
    return found;
  }

  @Override
  public Formula replace(Function<Comparison, Formula> replacement) {
    return of(left.replace(replacement), right.replace(replacement));
  }
}
