package org.tclp.z3.internal.oracle;

import com.microsoft.z3.ApplyResult;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Goal;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Tactic;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Numbers;
import org.tclp.z3.internal.shared.Z3Context;

/**
 * Puts questions to one native context. Its objects are freed only as the Java collector finds
 * them, which a quiet heap may not do for a long time. So it counts its work, and is replaced when
 * that is much.
 */
final class Decider {
  private static final int LIFETIME_WORK = 100_000;
  private static final int WORK_OF_A_CHECK = 20;
  private static final int WORK_OF_A_TACTIC = 2_000;

  /** Z3's own resource count, after which the incremental solver hands a question on. */
  private static final int QUICK_EFFORT = 300_000;

  final Z3Context context = new Z3Context();

  private final Context z3 = context.z3();
  private final Solver incremental = context.incrementalSolver();
  private final Numbers numbers;
  private final Encoder encoder;
  private long work;
  private long nanosLeft;

  Decider(Numbers numbers) {
    this.numbers = numbers;
    this.encoder = new Encoder(z3, numbers);
    Params effort = z3.mkParams();
    effort.add("rlimit", QUICK_EFFORT);
    incremental.setParameters(effort);
  }

  boolean isWornOut() {
    return work + encoder.work() > LIFETIME_WORK || context.isInterrupted();
  }

  /** Sets the time that Z3 has for the next question, over all its attempts. */
  void allow(Duration time) {
    nanosLeft = time.toNanos();
  }

  /**
   * Asks the solver that is always set up, with little effort, and then a new one that is made for
   * the formula's logic.
   *
   * @param strict whether even a first attempt on a linear formula is timed, at the cost of a
   *     thread
   */
  Verdict check(Formula formula, Collection<Integer> wanted, boolean strict) {
    BoolExpr question = encoder.encode(formula);
    boolean linear = formula.isPiecewiseLinear();
    if (linear || numbers == Numbers.INTEGERS) {
      work += WORK_OF_A_CHECK;
      incremental.push();
      Verdict quick = check(incremental, question, wanted, strict || !linear);
      incremental.pop();
      if (quick.doubt() == null) {
        return quick;
      }
    }
    return checkOnce(solverFor("simplify", "qfnra-nlsat"), question, wanted);
  }

  /** Looks for a solution of the premise at which no values of {@code bound} satisfy the body. */
  Verdict refute(Formula premise, Collection<Integer> bound, Formula body) {
    // The complete tactic for quantified reals takes no conditional terms.
    Solver solver = solverFor("blast-term-ite", "nlqsat");
    BoolExpr question = z3.mkAnd(encoder.encode(premise), z3.mkNot(encoder.exists(bound, body)));
    return checkOnce(solver, question, List.of());
  }

  /** Two tactics in a row for the reals, and Z3's own choice for the integers. */
  private Solver solverFor(String preparation, String decision) {
    return numbers == Numbers.INTEGERS ? context.solver() : context.solver(preparation, decision);
  }

  private Verdict checkOnce(Solver solver, BoolExpr question, Collection<Integer> wanted) {
    work += WORK_OF_A_TACTIC;
    Verdict verdict = check(solver, question, wanted, true);
    solver.reset();
    return verdict;
  }

  private Verdict check(
      Solver solver, BoolExpr question, Collection<Integer> wanted, boolean timed) {
    Supplier<Status> decision =
        () -> {
          solver.add(new BoolExpr[] {question});
          return solver.check();
        };
    Status status = timed ? inTime(decision) : decision.get();
    if (status != Status.SATISFIABLE) {
      return new Verdict(null, status == Status.UNKNOWN ? solver.getReasonUnknown() : null);
    }
    Map<Integer, Rational> solution = new HashMap<>();
    if (!wanted.isEmpty()) {
      Model model = solver.getModel();
      for (int variable : wanted) {
        Rational value = Z3Context.value(model.eval(encoder.variable(variable), true));
        if (value != null) {
          solution.put(variable, value);
        }
      }
      work += 2L * wanted.size();
    }
    return new Verdict(solution, null);
  }

  /**
   * Quantifier elimination on a linear formula, by model-based projection: the older tactic {@code
   * qe} runs for seconds on small integer formulas. Null if it does not succeed.
   */
  @Nullable Formula eliminate(Collection<Integer> bound, Formula body) {
    work += WORK_OF_A_TACTIC;
    Goal goal = z3.mkGoal(false, false, false);
    goal.add(encoder.exists(bound, body));
    Tactic projection = z3.mkTactic("qe2");
    ApplyResult result;
    try {
      result = inTime(() -> projection.apply(goal));
    } catch (Z3Exception gaveUp) {
      work += LIFETIME_WORK;
      return null;
    }
    Goal[] goals = result.getSubgoals();
    return goals.length == 1 ? Decoder.decode(goals[0].AsBoolExpr(), numbers) : null;
  }

  private <T> T inTime(Supplier<T> call) {
    long start = System.nanoTime();
    T answer = context.await(call, nanosLeft);
    nanosLeft -= System.nanoTime() - start;
    return answer;
  }
}
