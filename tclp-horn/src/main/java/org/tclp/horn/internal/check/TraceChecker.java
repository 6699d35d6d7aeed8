package org.tclp.horn.internal.check;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Step;
import org.tclp.horn.internal.rules.Type;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Clause.Call;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Valuation;

/**
 * Checks a derivation step by step, over the file's own sorts. A repetition is checked by
 * induction, so its length costs nothing.
 */
public final class TraceChecker {
  private final Smt smt;
  private final List<Clause> clauses;
  private final Valuation counters;
  private final Deque<Integer> inScope = new ArrayDeque<>();
  private final List<BoolExpr> ranges = new ArrayList<>();

  private TraceChecker(Smt smt, List<Clause> clauses) {
    this.smt = smt;
    this.clauses = clauses;
    this.counters = new Valuation(smt);
  }

  /** Whether the steps derive {@code false} from the clauses. */
  public static boolean accepts(Smt smt, List<Clause> clauses, List<Step> steps) {
    return new TraceChecker(smt, clauses).derives(steps, new HashSet<>(), Goal.FALSE);
  }

  private boolean derives(List<Step> steps, Set<Goal> known, Goal target) {
    for (Step step : steps) {
      if (step instanceof Step.Apply apply) {
        if (!known.containsAll(apply.premises()) || !follows(apply)) {
          return false;
        }
        known.add(apply.conclusion());
      } else if (step instanceof Step.Repeat repeat) {
        if (!known.contains(repeat.stateAt(LinearForm.ZERO)) || !isInductive(repeat)) {
          return false;
        }
        known.add(repeat.stateAt(repeat.count()));
      }
    }
    return known.contains(target);
  }

  private boolean isInductive(Step.Repeat repeat) {
    if (inScope.contains(repeat.counter()) || !isValue(repeat.count(), Type.INT)) {
      return false;
    }
    Context z3 = smt.z3();
    ArithExpr<?> count = counters.term(repeat.count());
    if (!isValid(z3.mkGe(count, z3.mkInt(0)))) {
      return false;
    }
    counters.declare(repeat.counter(), false);
    ArithExpr<?> counter = counters.get(repeat.counter());
    inScope.push(repeat.counter());
    ranges.add(z3.mkAnd(z3.mkGe(counter, z3.mkInt(0)), z3.mkLt(counter, count)));
    Goal next = repeat.stateAt(LinearForm.variable(repeat.counter()).withConstant(Rational.ONE));
    boolean inductive = derives(repeat.steps(), new HashSet<>(List.of(repeat.state())), next);
    ranges.remove(ranges.size() - 1);
    inScope.pop();
    return inductive;
  }

  /**
   * Whether the clause has a solution for every value of the counters, and of the premises' hidden
   * arguments.
   */
  private boolean follows(Step.Apply step) {
    Clause clause = clauses.get(step.clause());
    List<BoolExpr> instance = new ArrayList<>(List.of(clause.constraint()));
    if (clause.body().size() != step.premises().size()
        || !match(clause.head(), step.conclusion(), instance)) {
      return false;
    }
    boolean universal = !inScope.isEmpty();
    for (int i = 0; i < clause.body().size(); i++) {
      Call call = clause.body().get(i);
      Goal premise = step.premises().get(i);
      if (!match(call, premise, instance)) {
        return false;
      }
      for (int position = 0; position < call.arguments().size(); position++) {
        if (!premise.predicate().positions().contains(position)) {
          Expr<?> hidden = call.arguments().get(position);
          instance.add(smt.z3().mkEq(hidden, smt.z3().mkFreshConst("any", hidden.getSort())));
          universal = true;
        }
      }
    }
    return universal
        ? isValid(smt.exists(clause.variables(), smt.and(instance)))
        : smt.isSatisfiable(smt.and(instance));
  }

  private boolean match(Call call, Goal goal, List<BoolExpr> equations) {
    if (call.predicate().number() != goal.predicate().number()) {
      return false;
    }
    Context z3 = smt.z3();
    for (int i = 0; i < goal.arguments().size(); i++) {
      int position = goal.predicate().positions().get(i);
      Type type = call.predicate().type(position);
      if (!isValue(goal.arguments().get(i), type)) {
        return false;
      }
      ArithExpr<?> value = counters.term(goal.arguments().get(i));
      Expr<?> typed = type == Type.BOOL ? z3.mkGt(value, z3.mkInt(0)) : value;
      equations.add(z3.mkEq(call.arguments().get(position), typed));
    }
    return true;
  }

  /** Whether a form is over the counters in scope, and is whole unless it may be real. */
  private boolean isValue(LinearForm form, Type type) {
    boolean whole = form.constant().isInteger();
    for (int i = 0; i < form.size(); i++) {
      if (!inScope.contains(form.variableAt(i))) {
        return false;
      }
      whole &= form.coefficientAt(i).isInteger();
    }
    return whole || type == Type.REAL;
  }

  private boolean isValid(BoolExpr claim) {
    return !smt.isSatisfiable(smt.and(List.of(smt.and(ranges), smt.not(claim))));
  }
}
