package org.tclp.api.linear;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** An immutable sum of a constant and multiples of numbered variables, in ascending order. */
public final class LinearForm {
  private static final int[] NO_VARIABLES = {};
  private static final Rational[] NO_COEFFICIENTS = {};

  private static final LinearForm[] FIRST_VARIABLES = new LinearForm[64];

  static {
    for (int i = 0; i < FIRST_VARIABLES.length; i++) {
      FIRST_VARIABLES[i] = newVariable(i);
    }
  }

  public static final LinearForm ZERO = constant(Rational.ZERO);

  private final int[] variables;
  private final Rational[] coefficients;
  private final Rational constant;

  private LinearForm(int[] variables, Rational[] coefficients, Rational constant) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /** The form without variables. */
  public static LinearForm constant(Rational value) {
    return new LinearForm(NO_VARIABLES, NO_COEFFICIENTS, value);
  }

  /** The constant part. */
  public Rational constant() {
    return constant;
  }

  /** The form that is one variable. */
  public static LinearForm variable(int variable) {
    boolean shared = variable >= 0 && variable < FIRST_VARIABLES.length;
    return shared ? FIRST_VARIABLES[variable] : newVariable(variable);
  }

  private static LinearForm newVariable(int variable) {
    return new LinearForm(new int[] {variable}, new Rational[] {Rational.ONE}, Rational.ZERO);
  }

  /**
   * Reads an expression made of numbers, variables, {@code +}, {@code -}, {@code *}, {@code /} and
   * whole powers. Any other function of {@code abs}, {@code min} and {@code max} must be constant.
   *
   * @param variables gives the form of each unbound variable or slot, even one that cancels out
   * @return null if the expression is not linear, though bindings may yet make it so
   * @throws ProgramException for a term that is no expression, or a division by zero
   */
  public static @Nullable LinearForm read(Term expression, Function<Term, LinearForm> variables) {
    return ExpressionReader.read(expression.deref(), variables);
  }

  /** The number of variables, all with coefficients other than 0. */
  public int size() {
    return variables.length;
  }

  /** Whether there are no variables. */
  public boolean isConstant() {
    return variables.length == 0;
  }

  /** The variable at a position below {@link #size()}. */
  public int variableAt(int position) {
    return variables[position];
  }

  /** The coefficient at a position below {@link #size()}. */
  public Rational coefficientAt(int position) {
    return coefficients[position];
  }

  /** The coefficient of a variable, which is 0 if it does not occur. */
  public Rational coefficientOf(int variable) {
    int position = Arrays.binarySearch(variables, variable);
    return position < 0 ? Rational.ZERO : coefficients[position];
  }

  /** The same multiples with another constant. */
  public LinearForm withConstant(Rational value) {
    return value == constant ? this : new LinearForm(variables, coefficients, value);
  }

  /** The multiple of this form. */
  public LinearForm times(Rational factor) {
    if (factor.isZero() || factor == Rational.ONE) {
      return factor.isZero() ? ZERO : this;
    }
    Rational[] scaled = new Rational[size()];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = coefficients[i].multiply(factor);
    }
    return new LinearForm(variables, scaled, constant.multiply(factor));
  }

  /** The difference. */
  public LinearForm minus(LinearForm other) {
    return plus(Rational.MINUS_ONE, other);
  }

  /** The sum. */
  public LinearForm plus(LinearForm other) {
    return plus(Rational.ONE, other);
  }

  /** This form plus a multiple of another. */
  public LinearForm plus(Rational factor, LinearForm other) {
    Rational total = constant.add(other.constant.multiply(factor));
    if (other.isConstant() || factor.isZero()) {
      return withConstant(total);
    }
    if (isConstant()) {
      return other.times(factor).withConstant(total);
    }
    int[] merged = new int[size() + other.size()];
    Rational[] sums = new Rational[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      if (j == other.size() || (i < size() && variables[i] < other.variables[j])) {
        merged[count] = variables[i];
        sums[count++] = coefficients[i++];
        continue;
      }
      merged[count] = other.variables[j];
      sums[count] = other.coefficients[j++].multiply(factor);
      if (i < size() && variables[i] == merged[count]) {
        sums[count] = sums[count].add(coefficients[i++]);
      }
      count += sums[count].isZero() ? 0 : 1;
    }
    return count == merged.length
        ? new LinearForm(merged, sums, total)
        : new LinearForm(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count), total);
  }

  /** The form without the multiple of one variable. */
  public LinearForm without(int variable) {
    int position = Arrays.binarySearch(variables, variable);
    if (position < 0) {
      return this;
    }
    if (size() == 1) {
      return constant(constant);
    }
    int[] others = new int[size() - 1];
    Rational[] factors = new Rational[others.length];
    for (int i = 0; i < others.length; i++) {
      int source = i < position ? i : i + 1;
      others[i] = variables[source];
      factors[i] = coefficients[source];
    }
    return new LinearForm(others, factors, constant);
  }

  /** What a variable of this form equals where the form is 0. */
  public LinearForm solvedFor(int variable) {
    return without(variable).times(coefficientOf(variable).reciprocal().negate());
  }

  /** The form with each variable replaced by the form that the function gives for it. */
  public LinearForm substitute(IntFunction<LinearForm> replacement) {
    LinearForm sum = constant.isZero() ? ZERO : constant(constant);
    for (int i = 0; i < size(); i++) {
      sum = sum.plus(coefficients[i], replacement.apply(variables[i]));
    }
    return sum;
  }

  /** The value at a point. */
  public Rational valueAt(IntFunction<Rational> point) {
    Rational sum = constant;
    for (int i = 0; i < size(); i++) {
      sum = sum.add(coefficients[i].multiply(point.apply(variables[i])));
    }
    return sum;
  }

  /** The positive multiple whose coefficients are integers without a common factor. */
  public LinearForm primitive() {
    Rational divisor = Rational.ZERO;
    for (Rational coefficient : coefficients) {
      divisor = divisor.gcd(coefficient);
    }
    return divisor.isZero() ? this : times(divisor.reciprocal());
  }

  /** The expression as a person would write it, with slot {@code i} for variable {@code i}. */
  public Term toTerm() {
    Term sum = null;
    boolean constantLeads = !isConstant() && allNegative() && constant.signum() > 0;
    if (constantLeads) {
      sum = constant;
    }
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (int i = 0; i < size(); i++) {
        if (coefficients[i].signum() == sign) {
          Rational factor = sum == null ? coefficients[i] : coefficients[i].abs();
          sum = append(sum, sign, multiple(factor, Slot.of(variables[i])));
        }
      }
    }
    if (sum == null) {
      return constant;
    }
    return constantLeads || constant.isZero()
        ? sum
        : append(sum, constant.signum(), constant.abs());
  }

  private boolean allNegative() {
    for (Rational coefficient : coefficients) {
      if (coefficient.signum() > 0) {
        return false;
      }
    }
    return true;
  }

  private static Term append(@Nullable Term sum, int sign, Term addend) {
    return sum == null ? addend : Struct.of(sign > 0 ? "+" : "-", sum, addend);
  }

  private static Term multiple(Rational factor, Slot slot) {
    if (factor.abs().equals(Rational.ONE)) {
      return factor.signum() > 0 ? slot : Struct.of("-", slot);
    }
    return Struct.of("*", factor, slot);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearForm that
        && constant.equals(that.constant)
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    int hash = constant.hashCode();
    for (int i = 0; i < size(); i++) {
      hash = Terms.mix(Terms.mix(hash, variables[i]), coefficients[i].hashCode());
    }
    return hash;
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }
}
