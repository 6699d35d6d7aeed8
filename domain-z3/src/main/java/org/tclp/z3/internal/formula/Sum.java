package org.tclp.z3.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/** An expression: a linear form plus multiples of operations that are not linear. */
public record Sum(LinearForm linear, Map<Operation, Rational> operations) {
  public static final Sum ZERO = of(Rational.ZERO);
  public static final Sum ONE = of(Rational.ONE);

  public static Sum of(Rational value) {
    return of(LinearForm.constant(value));
  }

  public static Sum of(LinearForm linear) {
    return new Sum(linear, Map.of());
  }

  public static Sum of(Operation operation) {
    return new Sum(LinearForm.ZERO, Map.of(operation, Rational.ONE));
  }

  public static Sum variable(int variable) {
    return of(LinearForm.variable(variable));
  }

  public boolean isConstant() {
    return linear.isConstant() && operations.isEmpty();
  }

  /** Whether it is just that variable. */
  public boolean isVariable(int variable) {
    return operations.isEmpty()
        && linear.size() == 1
        && linear.variableAt(0) == variable
        && linear.coefficientAt(0).equals(Rational.ONE)
        && constant().isZero();
  }

  public Rational constant() {
    return linear.constant();
  }

  public Sum withConstant(Rational value) {
    return new Sum(linear.withConstant(value), operations);
  }

  /** Whether the two differ at most in their constants. */
  boolean hasSlopeOf(Sum other) {
    return linear.withConstant(other.constant()).equals(other.linear)
        && operations.equals(other.operations);
  }

  /** This sum plus a multiple of another. */
  public Sum plus(Rational factor, Sum other) {
    Map<Operation, Rational> merged = operations;
    if (!other.operations.isEmpty()) {
      merged = new LinkedHashMap<>(operations);
      for (Map.Entry<Operation, Rational> term : other.operations.entrySet()) {
        merged.merge(term.getKey(), term.getValue().multiply(factor), Rational::add);
      }
      merged.values().removeIf(Rational::isZero);
    }
    return new Sum(linear.plus(factor, other.linear), merged);
  }

  public Sum plus(Sum other) {
    return plus(Rational.ONE, other);
  }

  public Sum minus(Sum other) {
    return plus(Rational.MINUS_ONE, other);
  }

  public Sum negate() {
    return times(Rational.MINUS_ONE);
  }

  public Sum times(Rational factor) {
    return factor.equals(Rational.ONE) ? this : ZERO.plus(factor, this);
  }

  public Sum times(Sum other) {
    return Operation.apply(Operation.Kind.TIMES, this, other);
  }

  /** The greatest common divisor of the coefficients, with the sign of the first. */
  public Rational content() {
    Rational divisor = Rational.ZERO;
    int sign = linear.isConstant() ? 0 : linear.coefficientAt(0).signum();
    for (int i = 0; i < linear.size(); i++) {
      divisor = divisor.gcd(linear.coefficientAt(i));
    }
    for (Rational coefficient : operations.values()) {
      divisor = divisor.gcd(coefficient);
      sign = sign == 0 ? coefficient.signum() : sign;
    }
    return sign < 0 ? divisor.negate() : divisor;
  }

  /** The greatest common divisor of the coefficients and the constant. */
  Rational unit() {
    return content().gcd(constant());
  }

  /** The coefficient of a variable, or 0 unless it occurs only outside the operations. */
  public Rational slopeOf(int variable) {
    for (Operation operation : operations.keySet()) {
      if (operation.variables().contains(variable)) {
        return Rational.ZERO;
      }
    }
    return linear.coefficientOf(variable);
  }

  /** What a variable that has a {@linkplain #slopeOf slope} equals where this sum is 0. */
  public Sum solveFor(int variable) {
    return variable(variable).plus(linear.coefficientOf(variable).reciprocal().negate(), this);
  }

  public SortedSet<Integer> variables() {
    SortedSet<Integer> variables = new TreeSet<>();
    for (int i = 0; i < linear.size(); i++) {
      variables.add(linear.variableAt(i));
    }
    for (Operation operation : operations.keySet()) {
      variables.addAll(operation.variables());
    }
    return variables;
  }

  /** The operations at any depth, inner ones first. */
  public List<Operation> allOperations() {
    List<Operation> found = new ArrayList<>();
    for (Operation operation : operations.keySet()) {
      found.addAll(operation.left().allOperations());
      found.addAll(operation.right().allOperations());
      found.add(operation);
    }
    return found;
  }

  /** Replaces the variables that the map has, all at once. */
  public Sum substitute(Map<Integer, Sum> values) {
    Sum result = of(constant());
    for (int i = 0; i < linear.size(); i++) {
      Sum value = values.get(linear.variableAt(i));
      result =
          result.plus(
              linear.coefficientAt(i), value == null ? variable(linear.variableAt(i)) : value);
    }
    for (Map.Entry<Operation, Rational> term : operations.entrySet()) {
      result = result.plus(term.getValue(), term.getKey().substitute(values));
    }
    return result;
  }

  /** Replaces the outermost operations. */
  public Sum replaceOperations(Function<Operation, Sum> replacement) {
    Sum result = of(linear);
    for (Map.Entry<Operation, Rational> term : operations.entrySet()) {
      result = result.plus(term.getValue(), replacement.apply(term.getKey()));
    }
    return result;
  }

  /** The value at a point. A variable that the point lacks is 0. */
  public Rational valueAt(Map<Integer, Rational> point) {
    Rational value = linear.valueAt(variable -> point.getOrDefault(variable, Rational.ZERO));
    for (Map.Entry<Operation, Rational> term : operations.entrySet()) {
      value = value.add(term.getValue().multiply(term.getKey().valueAt(point)));
    }
    return value;
  }

  // A record's own two are slow until they are compiled, and sums are hashed all the time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum that
        && linear.equals(that.linear)
        && operations.equals(that.operations);
  }

  @Override
  public int hashCode() {
    return 31 * linear.hashCode() + operations.hashCode();
  }
}
