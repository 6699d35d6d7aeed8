package org.tclp.congruence.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * A set of integer points, given by forms that are 0 on it and forms that are whole on it. Both
 * lists are in reduced echelon form: each form has its own last variable, in ascending order. So
 * equal sets have equal lists.
 */
public final class Grid {
  public static final Grid ALL = new Grid(List.of(), List.of());
  static final Grid EMPTY = new Grid(List.of(LinearForm.constant(Rational.ONE)), List.of());

  private final List<LinearForm> zeros;
  private final List<LinearForm> wholes;

  Grid(List<LinearForm> zeros, List<LinearForm> wholes) {
    this.zeros = zeros;
    this.wholes = wholes;
  }

  /** The points at which a form is a whole multiple of the modulus. */
  public static Grid of(LinearForm form, Rational modulus) {
    return modulus.isZero()
        ? new Rows(List.of(form), List.of()).toGrid()
        : new Rows(List.of(), List.of(form.times(modulus.reciprocal()))).toGrid();
  }

  public boolean isEmpty() {
    return this == EMPTY;
  }

  /** The forms that are 0. */
  public List<LinearForm> equations() {
    return zeros;
  }

  /** The forms that are whole, less those that the rest of the grid makes so. */
  public List<LinearForm> essentialCongruences() {
    List<LinearForm> essential = new ArrayList<>(wholes);
    for (LinearForm whole : wholes) {
      int position = essential.indexOf(whole);
      essential.remove(position);
      if (!new Rows(zeros, essential).toGrid().isWhole(whole)) {
        essential.add(position, whole);
      }
    }
    return essential;
  }

  /** The only value of a variable, or null if it has several. */
  public @Nullable Rational valueOf(int variable) {
    for (LinearForm zero : zeros) {
      if (zero.size() == 1 && zero.variableAt(0) == variable) {
        return zero.constant().negate();
      }
    }
    return null;
  }

  /** The intersection. */
  public Grid meet(Grid other) {
    if (equals(ALL) || other.equals(ALL)) {
      return equals(ALL) ? other : this;
    }
    Rows rows = new Rows(zeros, wholes);
    rows.add(other.zeros, other.wholes, UnaryOperator.identity());
    return rows.toGrid();
  }

  /** Whether every point of this grid is in the other. */
  public boolean entails(Grid other) {
    for (LinearForm zero : other.zeros) {
      if (!Rows.substitute(zero, zeros).equals(LinearForm.ZERO)) {
        return false;
      }
    }
    for (LinearForm whole : other.wholes) {
      if (!isWhole(whole)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWhole(LinearForm form) {
    return Rows.remainder(Rows.substitute(form, zeros), wholes).equals(LinearForm.ZERO);
  }

  /** What the grid says of some of its variables. */
  public Grid project(IntPredicate kept) {
    Rows rows = new Rows(zeros, wholes);
    rows.keepOnly(kept);
    return rows.toGrid();
  }

  /**
   * The smallest grid that holds both. Its points are {@code y + z}, where for some integer {@code
   * t}, {@code y} is in this grid with its constants scaled by {@code t}, and {@code z} is in the
   * other with its constants scaled by {@code 1 - t}.
   */
  public Grid join(Grid other) {
    int width =
        Math.max(new Rows(zeros, wholes).width(), new Rows(other.zeros, other.wholes).width());
    LinearForm t = LinearForm.variable(2 * width);
    UnaryOperator<LinearForm> scaled =
        form ->
            form.withConstant(Rational.ZERO)
                .substitute(v -> LinearForm.variable(v + width))
                .plus(form.constant(), t);
    Rows rows = new Rows(List.of(), List.of());
    rows.add(zeros, wholes, scaled);
    rows.add(other.zeros, other.wholes, form -> form.minus(scaled.apply(form)));
    rows.keepOnly(variable -> variable < width);
    return rows.toGrid();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid that && zeros.equals(that.zeros) && wholes.equals(that.wholes);
  }

  @Override
  public int hashCode() {
    return 31 * zeros.hashCode() + wholes.hashCode();
  }
}
