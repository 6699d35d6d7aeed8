package org.tclp.horn.internal.program;

import com.microsoft.z3.Expr;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Clause.Call;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Theories;

/**
 * Writes the constraint of one clause in the language of the Z3 domains, with its disjunctions
 * intact. Shared and deep parts get variables, so the text is no larger than the formula.
 */
public final class FormulaWriter {
  private static final int DEEPEST = 40;

  private final Map<Expr<?>, Integer> uses = new HashMap<>();
  private final Map<Expr<?>, String> names = new HashMap<>();
  private final Map<Expr<?>, Boolean> whole = new HashMap<>();
  private final List<String> conjuncts = new ArrayList<>();
  private boolean reals;
  private boolean integers;

  public FormulaWriter(Clause clause) {
    count(clause.constraint());
    clause.head().arguments().forEach(this::count);
    clause.body().forEach(call -> call.arguments().forEach(this::count));
    require(clause.constraint());
  }

  /** A variable or a number for each argument. A Boolean is 0 or 1. */
  public List<String> arguments(Call call) {
    List<String> arguments = new ArrayList<>();
    for (Expr<?> argument : call.arguments()) {
      Rational constant = Theories.constant(argument);
      arguments.add(constant == null ? name(argument) : write(constant));
    }
    return arguments;
  }

  /** What holds of the variables, including those that {@link #arguments} has made so far. */
  public List<String> conjuncts() {
    return conjuncts;
  }

  /** Whether anything written so far ranges over the reals. */
  public boolean hasReals() {
    return reals;
  }

  /** Whether anything written so far needs the integers. */
  public boolean hasIntegers() {
    return integers;
  }

  private void count(Expr<?> term) {
    if (uses.merge(term, 1, Integer::sum) == 1) {
      for (Expr<?> part : term.getArgs()) {
        count(part);
      }
    }
  }

  private void require(Expr<?> formula) {
    if (formula.isAnd() && uses.getOrDefault(formula, 0) == 1) {
      for (Expr<?> part : formula.getArgs()) {
        require(part);
      }
    } else if (!formula.isTrue()) {
      // A connective of one operand is written as that operand, which may be no goal.
      boolean plain = formula.isNot() || (formula.getNumArgs() > 1 && !formula.isITE());
      conjuncts.add(plain ? operation(formula, 0) : name(formula) + " #= 1");
    }
  }

  private String name(Expr<?> term) {
    String name = names.get(term);
    if (name != null) {
      return name;
    }
    name = "X" + names.size();
    names.put(term, name);
    reals |= !isWhole(term);
    if (Theories.kind(term) == Z3_decl_kind.Z3_OP_UNINTERPRETED) {
      integers |= term.isInt();
    } else if (term.isITE()) {
      Expr<?>[] parts = term.getArgs();
      String same = name + (term.isBool() ? " #<==> " : " #= ");
      String condition = uses.getOrDefault(parts[0], 0) > 1 ? write(parts[0], 0) : name(parts[0]);
      String yes = write(parts[1], 0);
      String no = write(parts[2], 0);
      conjuncts.add(condition + " #==> (" + same + yes + ")");
      conjuncts.add(condition + " #\\/ (" + same + no + ")");
    } else {
      String definition = operation(term, 0);
      conjuncts.add(name + (term.isBool() ? " #<==> (" : " #= (") + definition + ")");
    }
    return name;
  }

  /** Whether a variable of the integer domain can hold every value of a term. */
  private boolean isWhole(Expr<?> term) {
    Boolean known = term.isReal() ? whole.get(term) : Boolean.TRUE;
    if (known == null) {
      known =
          switch (Theories.kind(term)) {
            case Z3_OP_ANUM -> Smt.number(term).isInteger();
            case Z3_OP_UNINTERPRETED, Z3_OP_DIV -> false;
            default -> Stream.of(term.getArgs()).allMatch(this::isWhole);
          };
      whole.put(term, known);
    }
    return known;
  }

  private static String write(Rational number) {
    return number.signum() < 0 ? "(" + number + ")" : number.toString();
  }

  /** A term that can be an operand. */
  private String write(Expr<?> term, int depth) {
    if (term.isNumeral()) {
      return write(Smt.number(term));
    }
    if (term.isTrue() || term.isFalse()) {
      return term.toString();
    }
    if (term.getNumArgs() == 0 || term.isITE() || depth > DEEPEST || isWorthNaming(term)) {
      return name(term);
    }
    return "(" + operation(term, depth + 1) + ")";
  }

  /** A fraction such as {@code (/ 1 2)} is not: its variable would call for the reals. */
  private boolean isWorthNaming(Expr<?> term) {
    return uses.getOrDefault(term, 0) > 1
        && !(term.isReal() && Stream.of(term.getArgs()).allMatch(Expr::isNumeral))
        && (term.getNumArgs() > 1 || term.getArgs()[0].getNumArgs() > 0);
  }

  private String operation(Expr<?> term, int depth) {
    Expr<?>[] parts = term.getArgs();
    List<String> operands = new ArrayList<>();
    for (Expr<?> part : parts) {
      operands.add(write(part, depth));
    }
    boolean logical = parts.length > 0 && parts[0].isBool();
    return switch (Theories.kind(term)) {
      case Z3_OP_TRUE, Z3_OP_FALSE -> term.toString();
      case Z3_OP_NOT -> "#\\ " + operands.get(0);
      case Z3_OP_UMINUS -> "-1 * " + operands.get(0);
      case Z3_OP_ABS -> Syntax.term("abs", operands);
      case Z3_OP_TO_REAL -> operands.get(0);
      case Z3_OP_EQ, Z3_OP_IFF -> String.join(logical ? " #<==> " : " #= ", operands);
      case Z3_OP_XOR, Z3_OP_DISTINCT -> distinct(operands, logical);
      case Z3_OP_IDIV, Z3_OP_MOD, Z3_OP_REM -> division(term, operands.get(0));
      case Z3_OP_TO_INT, Z3_OP_IS_INT -> {
        // No domain has both kinds of number, so this text is never run.
        reals = true;
        integers = true;
        yield operands.get(0);
      }
      default -> String.join(infix(Theories.kind(term)), operands);
    };
  }

  private static String distinct(List<String> operands, boolean logical) {
    StringJoiner pairs = new StringJoiner(" #/\\ ").setEmptyValue("true");
    for (int i = 0; i < operands.size(); i++) {
      for (String earlier : operands.subList(0, i)) {
        pairs.add("(" + earlier + (logical ? " #<==> #\\ " : " #\\= ") + operands.get(i) + ")");
      }
    }
    return pairs.toString();
  }

  /** Prolog's operations agree with SMT-LIB's when the divisor is positive. */
  private String division(Expr<?> term, String dividend) {
    integers = true;
    Rational divisor = Objects.requireNonNull(Theories.constant(term.getArgs()[1]));
    String result = dividend + (term.isIDiv() ? " div " : " mod ") + divisor.abs();
    return divisor.signum() > 0 || term.isModulus() ? result : "-1 * (" + result + ")";
  }

  private static String infix(Z3_decl_kind kind) {
    return switch (kind) {
      case Z3_OP_AND -> " #/\\ ";
      case Z3_OP_OR -> " #\\/ ";
      case Z3_OP_IMPLIES -> " #==> ";
      case Z3_OP_LE -> " #=< ";
      case Z3_OP_LT -> " #< ";
      case Z3_OP_GE -> " #>= ";
      case Z3_OP_GT -> " #> ";
      case Z3_OP_ADD -> " + ";
      case Z3_OP_SUB -> " - ";
      case Z3_OP_MUL -> " * ";
      case Z3_OP_DIV -> " / ";
      default -> throw new IllegalStateException("an operator that was not refused: " + kind);
    };
  }
}
