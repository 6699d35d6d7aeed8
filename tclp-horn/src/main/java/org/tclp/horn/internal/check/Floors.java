package org.tclp.horn.internal.check;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Goal;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.Params;
import com.microsoft.z3.RealExpr;
import com.microsoft.z3.Tactic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Theories;
import org.tclp.horn.internal.smt.UnsupportedException;

/**
 * Z3 can branch for ever on the floors of unbounded reals. So each real variable is split into an
 * integer and a fraction, and each comparison is made between integers. Only bounded terms are then
 * left under {@code to_int}.
 */
final class Floors {
  /** A real term as the sum of an integer and a bounded real. */
  private record Split(ArithExpr<?> whole, ArithExpr<?> rest) {}

  private final Context z3;
  private final Map<Expr<?>, Expr<?>> rewritten = new HashMap<>();
  private final Map<Expr<?>, Split> splits = new HashMap<>();
  private final List<BoolExpr> conjuncts = new ArrayList<>();

  private Floors(Context z3) {
    this.z3 = z3;
  }

  /** A formula that has a solution exactly if this one, whose quantifiers are existential, has. */
  static BoolExpr bounded(Smt smt, BoolExpr formula) {
    Context z3 = smt.z3();
    Params noDistinct = z3.mkParams();
    noDistinct.add("blast_distinct", true);
    Tactic normalise = z3.andThen(z3.mkTactic("nnf"), z3.with(z3.mkTactic("simplify"), noDistinct));
    Goal goal = z3.mkGoal(false, false, false);
    goal.add(formula);
    Floors floors = new Floors(z3);
    floors.conjuncts.add(
        (BoolExpr) floors.rewrite(normalise.apply(goal).getSubgoals()[0].AsBoolExpr()));
    return smt.and(floors.conjuncts);
  }

  /** Rewrites a formula or an integer term. */
  private Expr<?> rewrite(Expr<?> term) {
    Expr<?> result = rewritten.get(term);
    if (result == null) {
      Expr<?>[] parts = term.getArgs();
      if (parts.length > 0 && parts[0].isReal()) {
        result = ofReals(term, parts);
      } else {
        Arrays.setAll(parts, i -> rewrite(parts[i]));
        result = parts.length == 0 ? term : term.getFuncDecl().apply(parts);
      }
      rewritten.put(term, result);
    }
    return result;
  }

  private Expr<?> ofReals(Expr<?> term, Expr<?>[] parts) {
    return switch (Theories.kind(term)) {
      case Z3_OP_TO_INT -> floor(split(parts[0]));
      case Z3_OP_GE -> atLeast(parts[0], parts[1]);
      case Z3_OP_LE -> atLeast(parts[1], parts[0]);
      case Z3_OP_EQ -> z3.mkAnd(atLeast(parts[0], parts[1]), atLeast(parts[1], parts[0]));
      default -> throw unexpected(term);
    };
  }

  private BoolExpr atLeast(Expr<?> left, Expr<?> right) {
    Split difference = plus(split(left), times(Rational.MINUS_ONE, split(right)));
    return z3.mkGe(floor(difference), z3.mkInt(0));
  }

  private ArithExpr<?> floor(Split term) {
    return z3.mkAdd(term.whole, z3.mkReal2Int((RealExpr) term.rest));
  }

  private Split split(Expr<?> real) {
    Split known = splits.get(real);
    if (known == null) {
      Expr<?>[] parts = real.getArgs();
      known =
          switch (Theories.kind(real)) {
            case Z3_OP_ANUM -> new Split(z3.mkInt(0), (RealExpr) real);
            case Z3_OP_UNINTERPRETED -> variable();
            case Z3_OP_TO_REAL -> new Split((IntExpr) rewrite(parts[0]), z3.mkReal(0));
            case Z3_OP_ADD -> Stream.of(parts).map(this::split).reduce(this::plus).orElseThrow();
            case Z3_OP_MUL -> times(Smt.number(parts[0]), split(parts[1]));
            case Z3_OP_ITE ->
                either((BoolExpr) rewrite(parts[0]), split(parts[1]), split(parts[2]));
            default -> throw unexpected(real);
          };
      splits.put(real, known);
    }
    return known;
  }

  private Split variable() {
    RealExpr fraction = (RealExpr) z3.mkFreshConst("f", z3.getRealSort());
    conjuncts.add(z3.mkAnd(z3.mkGe(fraction, z3.mkReal(0)), z3.mkLt(fraction, z3.mkReal(1))));
    return new Split((IntExpr) z3.mkFreshConst("n", z3.getIntSort()), fraction);
  }

  private Split plus(Split first, Split second) {
    return new Split(z3.mkAdd(first.whole, second.whole), z3.mkAdd(first.rest, second.rest));
  }

  /** What the denominator leaves of the integer goes to the bounded part. */
  private Split times(Rational factor, Split term) {
    IntExpr top = z3.mkInt(factor.numerator().toString());
    IntExpr bottom = z3.mkInt(factor.denominator().toString());
    IntExpr whole = (IntExpr) term.whole;
    ArithExpr<?> rest = z3.mkAdd(term.rest, z3.mkInt2Real(z3.mkMod(whole, bottom)));
    return new Split(
        z3.mkMul(top, z3.mkDiv(whole, bottom)),
        z3.mkMul(z3.mkReal(factor.numerator() + "/" + factor.denominator()), rest));
  }

  private Split either(BoolExpr condition, Split first, Split second) {
    return new Split(
        (ArithExpr<?>) z3.mkITE(condition, first.whole, second.whole),
        (ArithExpr<?>) z3.mkITE(condition, first.rest, second.rest));
  }

  private static UnsupportedException unexpected(Expr<?> term) {
    return new UnsupportedException(
        "the function " + term.getFuncDecl().getName() + " beside to_int");
  }
}
