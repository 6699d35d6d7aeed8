package org.tclp.fd.internal.propagator;

import java.util.LinkedHashMap;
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
  private final Map<Variable, Int> factors = new LinkedHashMap<>(4);
  private Int constant = Int.ZERO;

  public static Sum of(Int constant) {
    return new Sum().plus(constant);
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
    Int total = factors.getOrDefault(variable, Int.ZERO).plus(factor);
    if (total.signum() == 0) {
      factors.remove(variable);
    } else {
      factors.put(variable, total);
    }
    return this;
  }

  /** Adds a multiple of another sum to this one, and returns it. */
  public Sum plus(Int factor, Sum other) {
    for (Map.Entry<Variable, Int> term : other.factors.entrySet()) {
      plus(factor.times(term.getValue()), term.getKey());
    }
    return plus(factor.times(other.constant));
  }

  /** A new sum that is a multiple of this one. */
  public Sum times(Int factor) {
    return new Sum().plus(factor, this);
  }

  /** The number of variables. */
  public int size() {
    return factors.size();
  }

  public Int constant() {
    return constant;
  }

  /** The variable that is the whole sum, or null. */
  public @Nullable Variable asVariable() {
    return size() == 1 && constant.signum() == 0 && factors.containsValue(Int.ONE)
        ? factors.keySet().iterator().next()
        : null;
  }

  public boolean isSameAs(Sum other) {
    return constant.equals(other.constant) && factors.equals(other.factors);
  }

  /** The propagator by which a flag tells whether the sum stands in a relation to 0. */
  public Propagator reified(Relation relation, Variable flag) {
    if (size() == 1 && (relation == Relation.EQUAL || relation == Relation.NOT_EQUAL)) {
      Map.Entry<Variable, Int> only = factors.entrySet().iterator().next();
      long value = constant.times(only.getValue()).negate().clamp(IntSet.SMALL);
      if (only.getValue().abs().equals(Int.ONE) && Math.abs(value) < IntSet.SMALL) {
        return new HasValue(only.getKey(), value, flag, relation == Relation.EQUAL);
      }
    }
    return new Reified(flag, is(relation), is(relation.negation()));
  }

  /** The condition that the sum stands in a relation to 0. */
  public Condition is(Relation relation) {
    Variable[] variables = factors.keySet().toArray(new Variable[0]);
    Int[] multiples = factors.values().toArray(new Int[0]);
    if (variables.length <= 1) {
      return variables.length == 0
          ? new Constant(relation.holds(constant.signum()))
          : new Member(variables[0], Omega.solutions(multiples[0], constant, relation));
    }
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
      case AT_MOST, AT_LEAST -> new Linear(new Row(multiples, variables, ceiling), false);
      case LESS, GREATER -> new Linear(new Row(multiples, variables, floor.next()), false);
      case EQUAL, NOT_EQUAL ->
          floor.equals(ceiling)
              ? equality(new Row(multiples, variables, floor), relation == Relation.EQUAL)
              : new Constant(relation == Relation.NOT_EQUAL);
    };
  }

  private static Condition equality(Row row, boolean holds) {
    if (!holds) {
      boolean isDifference =
          row.variables.length == 2 && row.longFactors[0] * row.longFactors[1] == -1;
      return isDifference && row.fitsLongs ? new Apart(row) : new NotEqual(row);
    }
    int unit = Math.abs(row.longFactors[0]) == 1 ? 0 : 1;
    if (row.variables.length > 2 || Math.abs(row.longFactors[unit]) != 1) {
      return new Linear(row, true);
    }
    return row.hasUnitFactors() ? Offset.of(row, 0, 1, row.constant) : new Multiple(row, unit);
  }
}
