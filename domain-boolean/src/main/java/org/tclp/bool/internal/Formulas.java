package org.tclp.bool.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.OutsideDomainException;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;

/** Reads and builds the formulas of {@code sat/1}. */
public final class Formulas {
  private Formulas() {}

  /** The function of a formula over slots. */
  public static Diagram read(Term formula) {
    return read(formula, 0);
  }

  private static Diagram read(Term formula, int depth) {
    if (depth > Diagram.DEEPEST) {
      throw Diagram.tooLarge();
    }
    if (formula instanceof Slot slot) {
      return Diagram.variable(slot.index());
    }
    if (isTruthValue(formula)) {
      return ((Num) formula).exact().isZero() ? Diagram.FALSE : Diagram.TRUE;
    }
    if (formula instanceof Struct negation && negation.is("~", 1)) {
      return read(negation.arg(0), depth + 1).not();
    }
    if (formula instanceof Struct many && (many.is("+", 1) || many.is("*", 1))) {
      boolean all = many.is("*", 1);
      Diagram joined = all ? Diagram.TRUE : Diagram.FALSE;
      for (Diagram operand : lastFirst(many.arg(0), depth)) {
        joined = all ? operand.and(joined) : operand.or(joined);
      }
      return joined;
    }
    if (formula instanceof Struct card && card.is("card", 2)) {
      return cardinality(Terms.elements(card.arg(0)), lastFirst(card.arg(1), depth));
    }
    if (formula instanceof Struct exists
        && exists.is("^", 2)
        && exists.arg(0) instanceof Slot hidden) {
      return read(exists.arg(1), depth + 1).project(variable -> variable != hidden.index());
    }
    if (formula instanceof Struct binary && binary.arity() == 2) {
      BiFunction<Diagram, Diagram, Diagram> connective = connective(binary.name().name());
      if (connective != null) {
        return connective.apply(read(binary.arg(0), depth + 1), read(binary.arg(1), depth + 1));
      }
    }
    throw new OutsideDomainException(
        "a formula is made of variables, 0, 1, ~, *, +, #, =<, >=, <, >, =:=, =\\=, ^, +(List), *(List) and card/2");
  }

  /** Later operands mostly have later variables, and a diagram is cheap to extend at its top. */
  private static List<Diagram> lastFirst(Term list, int depth) {
    List<Diagram> operands = new ArrayList<>();
    for (Term operand : Terms.elements(list)) {
      operands.add(read(operand, depth + 1));
    }
    Collections.reverse(operands);
    return operands;
  }

  /** That the number of true operands is one of the counts, each an integer or {@code From-To}. */
  private static Diagram cardinality(List<Term> counts, List<Diagram> operands) {
    // By how many of the operands that are yet to come are true.
    Diagram[] given = new Diagram[operands.size() + 1];
    Arrays.fill(given, Diagram.FALSE);
    for (Term count : counts) {
      boolean isRange = count instanceof Struct range && range.is("-", 2);
      long from = integer(isRange ? ((Struct) count).arg(0) : count);
      long to = integer(isRange ? ((Struct) count).arg(1) : count);
      for (long i = Math.max(from, 0); i <= Math.min(to, operands.size()); i++) {
        given[(int) i] = Diagram.TRUE;
      }
    }
    int toCome = operands.size();
    for (Diagram operand : operands) {
      for (int i = 0; i < toCome; i++) {
        given[i] = operand.choose(given[i + 1], given[i]);
      }
      toCome--;
    }
    return given[0];
  }

  private static long integer(Term count) {
    if (count instanceof Rational number && number.isLong()) {
      return number.longValue();
    }
    throw new OutsideDomainException("a count in card/2 is an integer, or two as From-To");
  }

  private static @Nullable BiFunction<Diagram, Diagram, Diagram> connective(String name) {
    return switch (name) {
      case "*" -> Diagram::and;
      case "+" -> Diagram::or;
      case "=<" -> Diagram::implies;
      case ">=" -> (left, right) -> right.implies(left);
      case "=:=" -> Diagram::iff;
      case "<" -> (left, right) -> left.not().and(right);
      case ">" -> (left, right) -> left.and(right.not());
      case "=\\=", "#" -> (left, right) -> left.iff(right).not();
      default -> null;
    };
  }

  public static boolean isTruthValue(Term term) {
    return term instanceof Real real
        ? real.doubleValue() == 0 || real.doubleValue() == 1
        : Rational.ZERO.equals(term) || Rational.ONE.equals(term);
  }

  public static Struct sat(Term formula) {
    return Struct.of("sat", formula);
  }

  public static Struct equivalence(Term left, Term right) {
    return sat(Struct.of("=:=", left, right));
  }

  public static Term all(List<? extends Term> operands) {
    return operands.isEmpty() ? Rational.ONE : chain("*", operands);
  }

  static Term any(List<? extends Term> operands) {
    return operands.isEmpty() ? Rational.ZERO : chain("+", operands);
  }

  private static Term chain(String connective, List<? extends Term> operands) {
    Term chain = operands.get(0);
    for (Term operand : operands.subList(1, operands.size())) {
      chain = Struct.of(connective, chain, operand);
    }
    return chain;
  }
}
