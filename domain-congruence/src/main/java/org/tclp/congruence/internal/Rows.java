package org.tclp.congruence.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** Forms that must be 0 and forms that must be whole, from which variables are eliminated. */
final class Rows {
  private final List<LinearForm> zeros;
  private final List<LinearForm> wholes;

  Rows(List<LinearForm> zeros, List<LinearForm> wholes) {
    this.zeros = new ArrayList<>(zeros);
    this.wholes = new ArrayList<>(wholes);
  }

  void add(List<LinearForm> moreZeros, List<LinearForm> moreWholes, UnaryOperator<LinearForm> map) {
    moreZeros.forEach(form -> zeros.add(map.apply(form)));
    moreWholes.forEach(form -> wholes.add(map.apply(form)));
  }

  /** One more than the highest variable. */
  int width() {
    return variables().length();
  }

  private BitSet variables() {
    BitSet variables = new BitSet();
    for (List<LinearForm> forms : List.of(zeros, wholes)) {
      for (LinearForm form : forms) {
        for (int i = 0; i < form.size(); i++) {
          variables.set(form.variableAt(i));
        }
      }
    }
    return variables;
  }

  void keepOnly(IntPredicate kept) {
    BitSet variables = variables();
    for (int v = variables.length() - 1; v >= 0; v = variables.previousSetBit(v - 1)) {
      if (!kept.test(v)) {
        eliminate(v, new ArrayList<>(), new ArrayList<>());
      }
    }
  }

  /** Uses the rows up. */
  Grid toGrid() {
    List<LinearForm> zeroPivots = new ArrayList<>();
    List<LinearForm> wholePivots = new ArrayList<>();
    BitSet variables = variables();
    for (int v = variables.length() - 1; v >= 0; v = variables.previousSetBit(v - 1)) {
      eliminate(v, zeroPivots, wholePivots);
    }
    zeros.removeIf(rest -> rest.constant().isZero());
    wholes.removeIf(rest -> rest.constant().isInteger());
    if (!zeros.isEmpty() || !wholes.isEmpty()) {
      return Grid.EMPTY;
    }
    for (int i = zeroPivots.size() - 1; i >= 0; i--) {
      zeros.add(substitute(zeroPivots.get(i), zeros));
    }
    for (int i = wholePivots.size() - 1; i >= 0; i--) {
      LinearForm reduced = remainder(substitute(wholePivots.get(i), zeros), wholes);
      if (!reduced.isConstant()) {
        wholes.add(reduced);
      }
    }
    return new Grid(zeros, wholes);
  }

  /**
   * Leaves a variable in only one row, and moves that row to its list of pivots. Some value of the
   * variable always satisfies that row, so the rest is the projection.
   */
  private void eliminate(int variable, List<LinearForm> zeroPivots, List<LinearForm> wholePivots) {
    LinearForm pivot = LinearForm.variable(variable);
    for (int i = 0; i < zeros.size(); i++) {
      Rational coefficient = zeros.get(i).coefficientOf(variable);
      if (!coefficient.isZero()) {
        LinearForm zero = zeros.remove(i).times(coefficient.reciprocal());
        wholes.add(pivot);
        zeros.replaceAll(form -> cancel(form, zero, variable));
        wholes.replaceAll(form -> fraction(cancel(form, zero, variable)));
        wholes.removeIf(LinearForm.ZERO::equals);
        zeroPivots.add(zero);
        return;
      }
    }
    for (int i = 0; i < wholes.size(); i++) {
      // Euclid's algorithm on the coefficients; the divisor stays positive.
      LinearForm row = reduce(wholes.get(i), pivot, variable);
      while (!row.coefficientOf(variable).isZero()) {
        LinearForm rest = reduce(pivot, row, variable);
        pivot = row;
        row = rest;
      }
      wholes.set(i, row);
    }
    wholePivots.add(pivot);
  }

  /** The form without the last variables of the equations, which are reduced. */
  static LinearForm substitute(LinearForm form, List<LinearForm> equations) {
    LinearForm rest = form;
    for (LinearForm zero : equations) {
      rest = cancel(rest, zero, last(zero));
    }
    return rest;
  }

  /** The smallest form that differs from this one by whole forms and variables. */
  static LinearForm remainder(LinearForm form, List<LinearForm> congruences) {
    LinearForm rest = form;
    for (int i = congruences.size() - 1; i >= 0; i--) {
      rest = reduce(rest, congruences.get(i), last(congruences.get(i)));
    }
    return fraction(rest);
  }

  /** Takes the whole part from each number of a form. */
  private static LinearForm fraction(LinearForm form) {
    LinearForm rest = form.withConstant(form.constant().subtract(form.constant().floor()));
    for (int i = 0; i < form.size(); i++) {
      rest =
          rest.plus(
              form.coefficientAt(i).floor().negate(), LinearForm.variable(form.variableAt(i)));
    }
    return rest;
  }

  private static LinearForm cancel(LinearForm form, LinearForm zero, int variable) {
    Rational coefficient = form.coefficientOf(variable);
    return coefficient.isZero() ? form : form.plus(coefficient.negate(), zero);
  }

  private static LinearForm reduce(LinearForm form, LinearForm divisor, int variable) {
    Rational quotient = form.coefficientOf(variable).divide(divisor.coefficientOf(variable));
    return form.plus(quotient.floor().negate(), divisor);
  }

  private static int last(LinearForm form) {
    return form.variableAt(form.size() - 1);
  }
}
