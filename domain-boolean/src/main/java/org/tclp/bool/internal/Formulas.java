package org.tclp.bool.internal;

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
    if (formula instanceof Struct binary && binary.arity() == 2) {
      BiFunction<Diagram, Diagram, Diagram> connective = connective(binary.name().name());
      if (connective != null) {
        return connective.apply(read(binary.arg(0), depth + 1), read(binary.arg(1), depth + 1));
      }
    }
    throw new OutsideDomainException(
        "a formula is made of variables, 0, 1, ~, *, +, =<, >=, =:= and =\\=");
  }

  private static @Nullable BiFunction<Diagram, Diagram, Diagram> connective(String name) {
    return switch (name) {
      case "*" -> Diagram::and;
      case "+" -> Diagram::or;
      case "=<" -> Diagram::implies;
      case ">=" -> (left, right) -> right.implies(left);
      case "=:=" -> Diagram::iff;
      case "=\\=" -> (left, right) -> left.iff(right).not();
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
