package org.tclp.horn.internal.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.shared.Z3Context;

/** One thread's questions to Z3. They are about formulas of arithmetic, never about predicates. */
public final class Smt implements AutoCloseable {
  private final Z3Context context = new Z3Context();
  private final Context z3 = context.z3();
  private final Solver solver = context.incrementalSolver();
  private final Cancellation cancellation;
  private final Map<Script, List<Clause>> read = new HashMap<>();

  /** A context that stops its work when the signal is raised. */
  public Smt(Cancellation cancellation) {
    this.cancellation = cancellation;
    cancellation.onCancel(context::interrupt);
  }

  public Context z3() {
    return z3;
  }

  /** The assertions of a script. */
  public BoolExpr[] parse(String script) {
    return z3.parseSMTLIB2String(script, null, null, null, null);
  }

  /** The clauses of a script, read once. */
  public List<Clause> clauses(Script script) {
    return read.computeIfAbsent(script, unused -> ClauseReader.read(script, this));
  }

  /** As {@link #solve}, for a formula with many equations, which are solved first. */
  public @Nullable Model solveLarge(BoolExpr formula) {
    Solver once = context.solver("simplify", "solve-eqs", "smt");
    once.add(new BoolExpr[] {formula});
    return check(once) ? once.getModel() : null;
  }

  /** A solution of the formula, or null if it has none. */
  public @Nullable Model solve(BoolExpr formula) {
    solver.push();
    try {
      solver.add(new BoolExpr[] {formula});
      return check(solver) ? solver.getModel() : null;
    } finally {
      solver.pop();
    }
  }

  /** Whether the formula has a solution. */
  public boolean isSatisfiable(BoolExpr formula) {
    return solve(formula) != null;
  }

  /** Whether a solver's assertions have a solution. Z3's "unknown" is neither yes nor no. */
  private boolean check(Solver asked) {
    cancellation.check();
    Status status = asked.check();
    cancellation.check();
    if (status == Status.UNKNOWN) {
      throw new UnsupportedException("a formula that Z3 cannot decide");
    }
    return status == Status.SATISFIABLE;
  }

  /**
   * A formula that holds where this one does for some values of constants. It has a quantifier only
   * where integers are tied to reals.
   */
  public BoolExpr exists(List<? extends Expr<?>> constants, BoolExpr formula) {
    cancellation.check();
    com.microsoft.z3.Goal goal = z3.mkGoal(false, false, false);
    goal.add(
        constants.isEmpty()
            ? formula
            : z3.mkExists(constants.toArray(new Expr<?>[0]), formula, 1, null, null, null, null));
    List<BoolExpr> cases = new ArrayList<>();
    for (com.microsoft.z3.Goal each :
        z3.andThen(
                z3.mkTactic("qe-light"),
                z3.when(z3.mkProbe("has-quantifiers"), z3.mkTactic("qe")),
                z3.mkTactic("simplify"))
            .apply(goal)
            .getSubgoals()) {
      cases.add(each.AsBoolExpr());
    }
    // An interrupted tactic may hand back unfinished work.
    cancellation.check();
    return or(cases);
  }

  public boolean hasQuantifier(BoolExpr formula) {
    com.microsoft.z3.Goal goal = z3.mkGoal(false, false, false);
    goal.add(formula);
    return z3.mkProbe("has-quantifiers").apply(goal) != 0;
  }

  public BoolExpr and(List<BoolExpr> parts) {
    return parts.size() > 1
        ? z3.mkAnd(parts.toArray(new BoolExpr[0]))
        : parts.isEmpty() ? z3.mkTrue() : parts.get(0);
  }

  public BoolExpr or(List<BoolExpr> parts) {
    return parts.size() > 1
        ? z3.mkOr(parts.toArray(new BoolExpr[0]))
        : parts.isEmpty() ? z3.mkFalse() : parts.get(0);
  }

  public BoolExpr not(BoolExpr formula) {
    return z3.mkNot(formula);
  }

  /** The formula that says that two lists of terms are equal. */
  public BoolExpr equal(List<ArithExpr<?>> first, List<ArithExpr<?>> second) {
    List<BoolExpr> equations = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      equations.add(z3.mkEq(first.get(i), second.get(i)));
    }
    return and(equations);
  }

  /** A term as a number: a Boolean is 0 or 1. */
  public ArithExpr<?> asNumber(Expr<?> term) {
    return (ArithExpr<?>)
        (term instanceof BoolExpr truth ? z3.mkITE(truth, z3.mkInt(1), z3.mkInt(0)) : term);
  }

  /** The value of a numeral. */
  public static Rational number(Expr<?> numeral) {
    return Objects.requireNonNull(Z3Context.value(numeral));
  }

  @Override
  public void close() {
    context.close();
  }
}
