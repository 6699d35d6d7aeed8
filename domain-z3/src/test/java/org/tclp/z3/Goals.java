package org.tclp.z3;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.testkit.LinearGoals;

/** Random goals of the whole language, and their ground truth in plain Java. */
final class Goals {
  static final List<String> PIECEWISE = List.of("abs", "min", "max");
  static final List<String> DIVIDING = List.of("abs", "min", "max", "mod", "rem", "div", "//");
  private static final List<String> CONNECTIVES =
      List.of("#\\/", "#\\/", "#/\\", "#==>", "#<==", "#<==>");

  private Goals() {}

  /** A relation, or a connective between two. Divisors are numbers. */
  static Struct linear(Random random, List<Term> variables, List<String> functions) {
    Struct first = relation(random, variables, functions);
    return switch (random.nextInt(8)) {
      case 0 -> Struct.of("#\\", first);
      case 1, 2 ->
          Struct.of(any(random, CONNECTIVES), first, relation(random, variables, functions));
      default -> first;
    };
  }

  private static Struct relation(Random random, List<Term> variables, List<String> functions) {
    Struct plain = LinearGoals.linear(random, variables, LinearGoals.allRelations());
    if (random.nextInt(3) > 0) {
      return plain;
    }
    String name = any(random, functions);
    Term second =
        PIECEWISE.contains(name)
            ? any(random, variables)
            : Rational.of(any(random, List.of(2, 3, 4, -2, -3)));
    Term left =
        name.equals("abs") ? Struct.of(name, plain.arg(0)) : Struct.of(name, plain.arg(0), second);
    return new Struct(plain.name(), left, plain.arg(1));
  }

  /** A binary operation on terms or integers. */
  static Struct op(Object left, String name, Object right) {
    return Struct.of(name, term(left), term(right));
  }

  static Term term(Object value) {
    return value instanceof Integer number ? Rational.of(number) : (Term) value;
  }

  static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static boolean holds(Term term) {
    Struct goal = (Struct) term;
    Relation relation = Relation.of(goal);
    if (relation != null) {
      try {
        return relation.holds(value(goal.arg(0)).compareTo(value(goal.arg(1))));
      } catch (ArithmeticException zeroDivisor) {
        return false;
      }
    }
    boolean first = holds(goal.arg(0));
    return switch (goal.name().name()) {
      case "#\\" -> !first;
      case "#\\/" -> first || holds(goal.arg(1));
      case "#/\\" -> first && holds(goal.arg(1));
      case "#==>" -> !first || holds(goal.arg(1));
      case "#<==" -> first || !holds(goal.arg(1));
      default -> first == holds(goal.arg(1));
    };
  }

  static Rational value(Term term) {
    if (!(term instanceof Struct operation)) {
      return ((Num) term).exact();
    }
    Rational a = value(operation.arg(0));
    Rational b = operation.arity() == 1 ? Rational.ZERO : value(operation.arg(1));
    return switch (operation.name().name()) {
      case "+" -> a.add(b);
      case "*" -> a.multiply(b);
      case "/" -> a.divide(b);
      case "abs" -> a.abs();
      case "min" -> Collections.min(List.of(a, b));
      case "max" -> Collections.max(List.of(a, b));
      case "mod" -> Rational.of(Math.floorMod(a.longValue(), b.longValue()));
      case "rem" -> Rational.of(a.longValue() % b.longValue());
      case "div" -> Rational.of(Math.floorDiv(a.longValue(), b.longValue()));
      case "//" -> Rational.of(a.longValue() / b.longValue());
      default -> throw new IllegalArgumentException(term.toString());
    };
  }
}
