package org.tclp.engine.internal.arithmetic;

import java.math.BigInteger;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;

/** Evaluates expressions over integers, fractions and floats, as SWI-Prolog does by default. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The value of an expression. */
  public static Num evaluate(Term expression) {
    return expression instanceof Num number ? number : evaluateAnyTerm(expression);
  }

  private static Num evaluateAnyTerm(Term expression) {
    Term term = expression.deref();
    Application waiting = null;
    while (true) {
      while (term instanceof Struct struct) {
        waiting = new Application(struct, waiting);
        term = struct.arg(0);
      }
      Num value = term instanceof Num number ? number : leaf(term);
      while (waiting != null && (waiting.left != null || waiting.binary == null)) {
        value = waiting.apply(value);
        waiting = waiting.outer;
      }
      if (waiting == null) {
        return value;
      }
      waiting.left = value;
      term = waiting.struct.arg(1);
    }
  }

  /**
   * Compares by exact value, a float being its shortest decimal.
   *
   * @throws ProgramException for NaN, which has no place in the order
   */
  public static int compare(Num left, Num right) {
    if (left instanceof Rational a && right instanceof Rational b) {
      return a.compareTo(b);
    }
    double a = left.doubleValue();
    double b = right.doubleValue();
    if (a < b || a > b) {
      return a < b ? -1 : 1;
    }
    if (a != b) {
      throw ProgramException.evaluation("undefined");
    }
    if (left instanceof Real && right instanceof Real) {
      return 0;
    }
    if (Double.isInfinite(a)) {
      return (left instanceof Real) == (a > 0) ? 1 : -1;
    }
    return left.exact().compareTo(right.exact());
  }

  /** The function of one argument with that name, or null. */
  public static @Nullable UnaryOperator<Num> unary(Atom name) {
    return switch (name.name()) {
      case "-" -> Numbers::negate;
      case "+", "eval" -> x -> x;
      case "abs" -> x -> x instanceof Rational r ? r.abs() : new Real(Math.abs(x.doubleValue()));
      case "sign" ->
          x ->
              x instanceof Rational r
                  ? Rational.of(r.signum())
                  : new Real(Math.signum(x.doubleValue()));
      case "float" -> x -> new Real(Floats.of(x));
      case "integer", "round" -> Numbers::round;
      case "truncate", "trunc" -> Numbers::truncate;
      case "floor" -> x -> Numbers.roundable(x).floor();
      case "ceiling", "ceil" -> x -> Numbers.roundable(x).ceiling();
      case "float_integer_part" -> Numbers::integerPart;
      case "float_fractional_part" -> x -> Numbers.subtract(x, Numbers.integerPart(x));
      case "rational" -> Numbers::binaryValue;
      case "rationalize" -> Numbers::simplestFraction;
      case "numerator" -> x -> Rational.of(Numbers.rational(x).numerator());
      case "denominator" -> x -> Rational.of(Numbers.rational(x).denominator());
      case "succ" -> x -> Integers.checked(x).add(Rational.ONE);
      case "\\" -> x -> Rational.MINUS_ONE.subtract(Integers.checked(x));
      case "msb" -> x -> Rational.of(Integers.positive(x).bitLength() - 1L);
      case "lsb" -> x -> Rational.of(Integers.positive(x).getLowestSetBit());
      case "popcount" -> x -> Rational.of(Integers.big(x).bitCount());
      case "random" -> Integers::random;
      default -> Floats.unary(name.name());
    };
  }

  /** The function of two arguments with that name, or null. */
  public static @Nullable BinaryOperator<Num> binary(Atom name) {
    return switch (name.name()) {
      case "+", "plus" -> Numbers::add;
      case "-" -> Numbers::subtract;
      case "*" -> Numbers::multiply;
      case "/" -> Numbers::divide;
      case "rdiv" -> (x, y) -> Numbers.quotient(Numbers.rational(x), Numbers.rational(y));
      case "**", "^" -> Powers::power;
      case "min" -> (x, y) -> Numbers.extreme(x, y, -1);
      case "max" -> (x, y) -> Numbers.extreme(x, y, 1);
      case "//" -> Integers::quotient;
      case "rem" -> Integers::remainder;
      case "div" -> Integers::floorQuotient;
      case "mod" -> Integers::modulo;
      case "gcd" -> (x, y) -> Integers.checked(x).gcd(Integers.checked(y));
      case "lcm" -> Integers::leastCommonMultiple;
      case "<<" -> Integers::shiftLeft;
      case ">>" -> (x, y) -> Integers.shiftLeft(x, Integers.checked(y).negate());
      case "/\\" -> (x, y) -> Integers.bitwise(x, y, (a, b) -> a & b, BigInteger::and);
      case "\\/" -> (x, y) -> Integers.bitwise(x, y, (a, b) -> a | b, BigInteger::or);
      case "xor" -> (x, y) -> Integers.bitwise(x, y, (a, b) -> a ^ b, BigInteger::xor);
      case "atan2", "atan" -> (x, y) -> Floats.result(Math.atan2(Floats.of(x), Floats.of(y)), x, y);
      case "copysign" -> (x, y) -> new Real(Math.copySign(Floats.of(x), Floats.of(y)));
      case "log" -> (x, y) -> Numbers.divide(new Real(Floats.log(y)), new Real(Floats.log(x)));
      default -> null;
    };
  }

  private static Num leaf(Term term) {
    if (term instanceof Text text && text.value().codePointCount(0, text.value().length()) == 1) {
      return Rational.of(text.value().codePointAt(0));
    }
    if (term instanceof Var variable) {
      throw ProgramException.instantiation(
          variable.isConstrained()
              ? "arithmetic needs a number, but a variable here is only constrained; use #=, #< and their kin"
              : "arithmetic needs a number, but a variable here is unbound; bind it first, or use a constraint such as #=");
    }
    if (!(term instanceof Atom atom)) {
      throw ProgramException.type("evaluable", term);
    }
    return switch (atom.name()) {
      case "pi" -> new Real(Math.PI);
      case "e" -> new Real(Math.E);
      case "inf", "infinite" -> new Real(Double.POSITIVE_INFINITY);
      case "nan" -> new Real(Double.NaN);
      case "epsilon" -> new Real(Math.ulp(1.0));
      case "max_integer" -> Rational.of(Long.MAX_VALUE);
      case "min_integer" -> Rational.of(Long.MIN_VALUE);
      case "max_tagged_integer" -> Rational.of((1L << 56) - 1);
      case "min_tagged_integer" -> Rational.of(-(1L << 56));
      case "random_float" -> new Real(ThreadLocalRandom.current().nextDouble(Double.MIN_VALUE, 1));
      case "realtime" -> Rational.of(System.currentTimeMillis() / 1000);
      case "cputime" ->
          new Real(
              ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0);
      default -> throw notEvaluable(atom);
    };
  }

  private static ProgramException notEvaluable(Term term) {
    Indicator function = Indicator.of(term);
    return ProgramException.error(
        Struct.of("type_error", Atom.of("evaluable"), function.toTerm()),
        "type error: " + function + " is neither a number nor an arithmetic function");
  }

  /** A function that waits for the value of an argument. */
  private static final class Application {
    final Struct struct;
    final @Nullable Application outer;
    final @Nullable UnaryOperator<Num> unary;
    final @Nullable BinaryOperator<Num> binary;
    @Nullable Num left;

    Application(Struct struct, @Nullable Application outer) {
      boolean singleton = struct.is(Atom.CONS, 2) && struct.arg(1) == Atom.NIL;
      this.struct = struct;
      this.outer = outer;
      this.unary =
          singleton ? UnaryOperator.identity() : struct.arity() == 1 ? unary(struct.name()) : null;
      this.binary = struct.arity() == 2 ? binary(struct.name()) : null;
      if (unary == null && binary == null) {
        throw notEvaluable(struct);
      }
    }

    Num apply(Num last) {
      return binary != null && left != null
          ? binary.apply(left, last)
          : Objects.requireNonNull(unary).apply(last);
    }
  }
}
