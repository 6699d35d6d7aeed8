package org.tclp.fd;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** Random expressions and formulas, and their meaning, worked out without the domain. */
final class Arithmetic {
  private static final List<String> RELATIONS = List.of("#=", "#\\=", "#<", "#=<", "#>", "#>=");
  private static final List<String> CONNECTIVES =
      List.of("#/\\", "#\\/", "#\\", "#<==>", "#==>", "#<==");
  private static final List<String> UNARY =
      List.of("-", "abs", "sign", "\\", "msb", "lsb", "popcount");
  private static final List<String> BINARY =
      List.of(
          "+", "+", "-", "-", "*", "*", "*", "//", "div", "mod", "rem", "/", "min", "max", "/\\",
          "\\/", "xor");

  /** Their second argument is a leaf, so that results stay short. */
  private static final List<String> STEEP = List.of("^", "^", "<<", ">>");

  private final Random random;
  private final List<Term> variables;
  private final boolean steep;

  /** Powers and shifts by a variable are made only if {@code steep}. */
  Arithmetic(Random random, List<Term> variables, boolean steep) {
    this.random = random;
    this.variables = variables;
    this.steep = steep;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Term constant() {
    return Rational.of(random.nextInt(-3, 5));
  }

  Term expression(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(10);
    if (kind < 3) {
      return random.nextInt(4) == 0 ? constant() : any(variables);
    }
    if (kind == 3) {
      return Struct.of(any(UNARY), expression(depth - 1));
    }
    return kind == 4
        ? Struct.of(any(STEEP), expression(depth - 1), steep ? expression(0) : constant())
        : Struct.of(any(BINARY), expression(depth - 1), expression(depth - 1));
  }

  Struct formula(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 1, 2, 3 ->
          Struct.of(
              any(CONNECTIVES),
              formula(depth - 1),
              random.nextInt(6) == 0 ? Rational.of(random.nextInt(2)) : formula(depth - 1));
      case 4 -> Struct.of("#\\", formula(depth - 1));
      case 5 ->
          Struct.of(
              "in",
              any(variables),
              Struct.of("\\/", constant(), Struct.of("..", constant(), constant())));
      default -> Struct.of(any(RELATIONS), expression(2), expression(1));
    };
  }

  static boolean holds(Term ground) {
    if (!(ground instanceof Struct formula)) {
      return ground.equals(Rational.ONE);
    }
    if (formula.arity() == 1) {
      return !holds(formula.arg(0));
    }
    Term left = formula.arg(0);
    Term right = formula.arg(1);
    return switch (formula.name().name()) {
      case "#/\\" -> holds(left) && holds(right);
      case "#\\/" -> holds(left) || holds(right);
      case "#\\" -> holds(left) != holds(right);
      case "#<==>" -> holds(left) == holds(right);
      case "#==>" -> !holds(left) || holds(right);
      case "#<==" -> holds(left) || !holds(right);
      case "in" -> contains(right, value(left));
      default -> compares(formula);
    };
  }

  private static boolean contains(Term set, BigInteger member) {
    if (!(set instanceof Struct pair)) {
      return value(set).equals(member);
    }
    return pair.is("..", 2)
        ? value(pair.arg(0)).compareTo(member) <= 0 && member.compareTo(value(pair.arg(1))) <= 0
        : contains(pair.arg(0), member) || contains(pair.arg(1), member);
  }

  private static boolean compares(Struct relation) {
    try {
      return Relation.of(relation).holds(value(relation.arg(0)).compareTo(value(relation.arg(1))));
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  private static BigInteger value(Term expression) {
    if (!(expression instanceof Struct function)) {
      return ((Rational) expression).numerator();
    }
    BigInteger x = value(function.arg(0));
    String name = function.name().name();
    return function.arity() == 1 ? unary(name, x) : binary(name, x, value(function.arg(1)));
  }

  private static BigInteger unary(String name, BigInteger x) {
    return switch (name) {
      case "-" -> x.negate();
      case "abs" -> x.abs();
      case "sign" -> BigInteger.valueOf(x.signum());
      case "\\" -> x.not();
      case "msb" -> defined(x.signum() > 0, BigInteger.valueOf(x.bitLength() - 1));
      case "lsb" -> defined(x.signum() > 0, BigInteger.valueOf(x.getLowestSetBit()));
      default -> defined(x.signum() >= 0, BigInteger.valueOf(x.bitCount()));
    };
  }

  private static BigInteger binary(String name, BigInteger x, BigInteger y) {
    return switch (name) {
      case "+" -> x.add(y);
      case "-" -> x.subtract(y);
      case "*" -> x.multiply(y);
      case "//" -> x.divide(y);
      case "rem" -> x.remainder(y);
      case "mod" -> x.remainder(y).add(y).remainder(y);
      case "div" -> x.subtract(binary("mod", x, y)).divide(y);
      case "/" -> defined(x.remainder(y).signum() == 0, x.divide(y));
      case "min" -> x.min(y);
      case "max" -> x.max(y);
      case "/\\" -> x.and(y);
      case "\\/" -> x.or(y);
      case "xor" -> x.xor(y);
      case "<<" -> x.shiftLeft(y.intValue());
      case ">>" -> x.shiftRight(y.intValue());
      default -> x.pow(x.abs().equals(BigInteger.ONE) ? y.abs().intValue() : y.intValue());
    };
  }

  private static BigInteger defined(boolean isDefined, BigInteger value) {
    if (!isDefined) {
      throw new ArithmeticException();
    }
    return value;
  }
}
