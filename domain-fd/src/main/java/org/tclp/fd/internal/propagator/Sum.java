package org.tclp.fd.internal.propagator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.Relation;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.linear.Omega;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;

/** A linear expression that is being built. It picks the propagator for its relation to 0. */
public final class Sum {
  /** Among more variables, one is found by its hash. */
  private static final int MOST_SEARCHED = 16;

  private static final Variable[] NO_VARIABLES = {};
  private static final Int[] NO_FACTORS = {};

  private Variable[] variables = NO_VARIABLES;
  private Int[] factors = NO_FACTORS;
  private int size;
  private @Nullable Map<Variable, Integer> positions;
  private Int constant = Int.ZERO;

  public static Sum of(Int constant) {
    Sum sum = new Sum();
    sum.constant = constant;
    return sum;
  }

  public static Sum of(Variable variable) {
    return new Sum().plus(Int.ONE, variable);
  }

  public static Sum difference(Variable first, Variable second) {
    return of(first).plus(Int.MINUS_ONE, second);
  }

  /** Adds a number to this sum, and returns it. */
  public Sum plus(Int number) {
    constant = constant.plus(number);
    return this;
  }

  /** Adds a multiple of a variable to this sum, and returns it. */
  public Sum plus(Int factor, Variable variable) {
    if (variable.isFixed()) {
      return plus(factor.times(variable.low()));
    }
    int position = positionOf(variable);
    Int total = position < 0 ? factor : factors[position].plus(factor);
    if (position < 0) {
      position = append(variable);
    }
    factors[position] = total;
    if (total.equals(Int.ZERO)) {
      remove(position);
    }
    return this;
  }

  /** Adds a multiple of another sum to this one, and returns it. */
  public Sum plus(Int factor, Sum other) {
    for (int i = 0; i < other.size; i++) {
      plus(factor.times(other.factors[i]), other.variables[i]);
    }
    return plus(factor.times(other.constant));
  }

  private int positionOf(Variable variable) {
    if (positions != null) {
      return positions.getOrDefault(variable, -1);
    }
    int position = size - 1;
    while (position >= 0 && variables[position] != variable) {
      position--;
    }
    return position;
  }

  private int append(Variable variable) {
    if (size == variables.length) {
      Variable[] moreVariables = new Variable[2 * size + 2];
      Int[] moreFactors = new Int[2 * size + 2];
      System.arraycopy(variables, 0, moreVariables, 0, size);
      System.arraycopy(factors, 0, moreFactors, 0, size);
      variables = moreVariables;
      factors = moreFactors;
    }
    variables[size++] = variable;
    if (positions == null && size > MOST_SEARCHED) {
      positions = new HashMap<>();
    }
    while (positions != null && positions.size() < size) {
      positions.put(variables[positions.size()], positions.size());
    }
    return size - 1;
  }

  private void remove(int position) {
    size--;
    if (positions != null) {
      positions.put(variables[size], position);
      positions.remove(variables[position]);
    }
    variables[position] = variables[size];
    factors[position] = factors[size];
  }

  /** A new sum that is a multiple of this one. */
  public Sum times(Int factor) {
    return new Sum().plus(factor, this);
  }

  /** The number of variables. */
  public int size() {
    return size;
  }

  public Int constant() {
    return constant;
  }

  /** The variable that is the whole sum, or null. */
  public @Nullable Variable asVariable() {
    return size == 1 && constant.signum() == 0 && factors[0].equals(Int.ONE) ? variables[0] : null;
  }

  public boolean isSameAs(Sum other) {
    Sum gap = times(Int.MINUS_ONE).plus(Int.ONE, other);
    return gap.size == 0 && gap.constant.signum() == 0;
  }

  /** The propagator by which a flag tells whether the sum stands in a relation to 0. */
  public Propagator reified(Relation relation, Variable flag) {
    if (size == 1 && (relation == Relation.EQUAL || relation == Relation.NOT_EQUAL)) {
      long factor = factors[0].clamp(2);
      long value = -factor * constant.clamp(IntSet.SMALL);
      if (Math.abs(factor) == 1 && Math.abs(value) < IntSet.SMALL) {
        return new HasValue(variables[0], value, flag, relation == Relation.EQUAL);
      }
    }
    return new Reified(flag, is(relation), is(relation.negation()));
  }

  /** The condition that the sum stands in a relation to 0. */
  public Condition is(Relation relation) {
    if (size <= 1) {
      return size == 0
          ? new Constant(relation.holds(constant.signum()))
          : new Member(variables[0], Omega.solutions(factors[0], constant, relation));
    }
    Variable[] scope = Arrays.copyOf(variables, size);
    Int[] multiples = Arrays.copyOf(factors, size);
    Int divisor = multiples[0].abs();
    for (int i = 1; i < multiples.length && !divisor.equals(Int.ONE); i++) {
      divisor = divisor.gcd(multiples[i]);
    }
    boolean turned = relation == Relation.AT_LEAST || relation == Relation.GREATER;
    divisor = turned ? divisor.negate() : divisor;
    for (int i = 0; i < multiples.length; i++) {
      multiples[i] = multiples[i].floorDiv(divisor);
    }
    Int floor = constant.floorDiv(divisor);
    Int ceiling = constant.ceilDiv(divisor);
    return switch (relation) {
      case AT_MOST, AT_LEAST -> new Linear(new Row(multiples, scope, ceiling), false);
      case LESS, GREATER -> new Linear(new Row(multiples, scope, floor.next()), false);
      case EQUAL, NOT_EQUAL ->
          floor.equals(ceiling)
              ? equality(new Row(multiples, scope, floor), relation == Relation.EQUAL)
              : new Constant(relation == Relation.NOT_EQUAL);
    };
  }

  private static Condition equality(Row row, boolean holds) {
    if (!holds) {
      boolean isDifference =
          row.variables.length == 2 && row.longFactors[0] * row.longFactors[1] == -1;
      return isDifference && row.fitsLongs ? new Apart(row) : new NotEqual(row);
    }
    if (row.variables.length == 3 && row.hasUnitFactors()) {
      return new Addition(row);
    }
    int unit = Math.abs(row.longFactors[0]) == 1 ? 0 : 1;
    if (row.variables.length > 2 || Math.abs(row.longFactors[unit]) != 1) {
      return new Linear(row, true);
    }
    return row.hasUnitFactors() ? Offset.of(row, 0, 1, row.constant) : new Multiple(row, unit);
  }
}
