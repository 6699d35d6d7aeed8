package org.tclp.horn.internal.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tclp.horn.internal.rules.Predicate;

/**
 * A clause of the file, over Z3's terms.
 *
 * @param number its position among the clauses; an assertion may give several
 * @param line where its assertion starts
 * @param variables the constants that stand for its quantified variables
 */
public record Clause(
    int number,
    int line,
    List<Expr<?>> variables,
    Call head,
    List<Call> body,
    BoolExpr constraint) {

  /** A predicate applied to terms. */
  public record Call(Predicate predicate, List<Expr<?>> arguments) {
    /** The arguments, with each Boolean as 0 or 1. */
    public List<ArithExpr<?>> numbers(Smt smt) {
      List<ArithExpr<?>> numbers = new ArrayList<>();
      arguments.forEach(argument -> numbers.add(smt.asNumber(argument)));
      return numbers;
    }

    private Call substitute(Expr<?>[] from, Expr<?>[] to) {
      List<Expr<?>> replaced = new ArrayList<>();
      arguments.forEach(argument -> replaced.add(argument.substitute(from, to)));
      return new Call(predicate, replaced);
    }
  }

  /** The number of different terms in the constraint. */
  int size() {
    Set<Expr<?>> seen = new HashSet<>();
    Deque<Expr<?>> pending = new ArrayDeque<>(List.of(constraint));
    while (!pending.isEmpty()) {
      Expr<?> term = pending.pop();
      if (seen.add(term)) {
        Collections.addAll(pending, term.getArgs());
      }
    }
    return seen.size();
  }

  /** The same clause on new constants. */
  public Clause renamed(Smt smt) {
    Expr<?>[] from = variables.toArray(new Expr<?>[0]);
    Expr<?>[] to = new Expr<?>[from.length];
    for (int i = 0; i < from.length; i++) {
      to[i] = smt.z3().mkFreshConst("v", from[i].getSort());
    }
    List<Call> calls = new ArrayList<>();
    body.forEach(call -> calls.add(call.substitute(from, to)));
    BoolExpr formula = (BoolExpr) constraint.substitute(from, to);
    return new Clause(number, line, List.of(to), head.substitute(from, to), calls, formula);
  }
}
