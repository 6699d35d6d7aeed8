package org.tclp.fd.internal.propagator;

import org.tclp.api.linear.LinearForm;
import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Relaxation;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** A constant plus multiples of distinct variables. */
final class Row {
  /** If the factors add up to less, a sum over small variables cannot overflow. */
  private static final long MOST_WEIGHT = 1L << 20;

  final Int[] factors;
  final Variable[] variables;
  final Int constant;

  /** Whether the numbers below are exact, and leave room to compute with. */
  final boolean fitsLongs;

  final long[] longFactors;
  final long longConstant;

  Row(Int[] factors, Variable[] variables, Int constant) {
    this.factors = factors;
    this.variables = variables;
    this.constant = constant;
    longFactors = new long[factors.length];
    longConstant = constant.clamp(MOST_WEIGHT * IntSet.SMALL);
    long weight = 0;
    for (int i = 0; i < factors.length; i++) {
      longFactors[i] = factors[i].clamp(MOST_WEIGHT);
      weight += Math.abs(longFactors[i]);
    }
    fitsLongs = weight < MOST_WEIGHT && Math.abs(longConstant) < MOST_WEIGHT * IntSet.SMALL;
  }

  boolean hasUnitFactors() {
    for (long factor : longFactors) {
      if (Math.abs(factor) != 1) {
        return false;
      }
    }
    return true;
  }

  /** The least value of one multiple, or the greatest. */
  Int extreme(int position, boolean greatest) {
    Variable variable = variables[position];
    return factors[position].times(
        (longFactors[position] > 0) == greatest ? variable.high() : variable.low());
  }

  /** The least value of the whole, or the greatest. */
  Int extreme(boolean greatest) {
    Int total = constant;
    for (int i = 0; i < variables.length; i++) {
      total = total.plus(extreme(i, greatest));
    }
    return total;
  }

  /** States that the row stands in a relation to 0, which is all of it. */
  boolean linearise(Relaxation relaxation, Relation relation) {
    LinearForm form = LinearForm.constant(constant.toRational());
    for (int i = 0; i < variables.length; i++) {
      form = form.plus(factors[i].toRational(), relaxation.of(variables[i]));
    }
    relaxation.add(form, relation);
    return true;
  }
}
