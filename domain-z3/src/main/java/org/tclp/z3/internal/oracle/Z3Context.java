package org.tclp.z3.internal.oracle;

import com.microsoft.z3.ApplyResult;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Goal;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Numbers;

/**
 * One native context. Its objects are freed only as the Java collector finds them, which a quiet
 * heap may not do for a long time. So it counts its work, and is replaced when that is much.
 */
final class Z3Context implements AutoCloseable {
  private static final int LIFETIME_WORK = 100_000;
  private static final int WORK_OF_A_CHECK = 20;
  private static final int WORK_OF_A_TACTIC = 2_000;

  /** Z3's own resource count, after which the incremental solver hands a question on. */
  private static final int QUICK_EFFORT = 300_000;

  private final Context context = new Context();
  private final Numbers numbers;
  private final Encoder encoder;
  private final Solver incremental = context.mkSimpleSolver();
  private long work;

  Z3Context(Numbers numbers) {
    this.numbers = numbers;
    this.encoder = new Encoder(context, numbers);
    configure(incremental, "rlimit", QUICK_EFFORT);
  }

  private void configure(Solver solver, String limit, int value) {
    Params parameters = context.mkParams();
    // Ctrl-C belongs to the application, which cancels the whole evaluation.
    parameters.add("ctrl_c", false);
    if (value > 0) {
      parameters.add(limit, value);
    }
    solver.setParameters(parameters);
  }

  boolean isWornOut() {
    return work + encoder.work() > LIFETIME_WORK;
  }

  /** Asks the solver that is always set up, with little effort. */
  Verdict checkQuickly(Formula formula, Collection<Integer> wanted) {
    work += WORK_OF_A_CHECK;
    incremental.push();
    Verdict verdict = check(incremental, encoder.encode(formula), wanted);
    incremental.pop();
    return verdict;
  }

  /** Asks a new solver that is made for the formula's logic. */
  Verdict checkThoroughly(Formula formula, Collection<Integer> wanted, int milliseconds) {
    return checkOnce(
        solverFor("simplify", "qfnra-nlsat"), encoder.encode(formula), wanted, milliseconds);
  }

  /** Looks for a solution of the premise at which no values of {@code bound} satisfy the body. */
  Verdict refute(Formula premise, Collection<Integer> bound, Formula body, int milliseconds) {
    // The complete tactic for quantified reals takes no conditional terms.
    Solver solver = solverFor("blast-term-ite", "nlqsat");
    BoolExpr question =
        context.mkAnd(encoder.encode(premise), context.mkNot(encoder.exists(bound, body)));
    return checkOnce(solver, question, List.of(), milliseconds);
  }

  /** Two tactics in a row for the reals, and Z3's own choice for the integers. */
  private Solver solverFor(String preparation, String decision) {
    return numbers == Numbers.INTEGERS
        ? context.mkSolver()
        : context.mkSolver(
            context.andThen(context.mkTactic(preparation), context.mkTactic(decision)));
  }

  private Verdict checkOnce(
      Solver solver, BoolExpr question, Collection<Integer> wanted, int milliseconds) {
    work += WORK_OF_A_TACTIC;
    configure(solver, "timeout", milliseconds);
    Verdict verdict = check(solver, question, wanted);
    solver.reset();
    return verdict;
  }

  private Verdict check(Solver solver, BoolExpr question, Collection<Integer> wanted) {
    solver.add(new BoolExpr[] {question});
    Status status = solver.check();
    if (status != Status.SATISFIABLE) {
      return new Verdict(null, status == Status.UNKNOWN ? solver.getReasonUnknown() : null);
    }
    Map<Integer, Rational> solution = new HashMap<>();
    if (!wanted.isEmpty()) {
      Model model = solver.getModel();
      for (int variable : wanted) {
        Rational value = Decoder.value(model.eval(encoder.variable(variable), true));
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
   * qe} runs for seconds on small integer formulas. Null if it does not succeed in time.
   */
  @Nullable Formula eliminate(Collection<Integer> bound, Formula body, int milliseconds) {
    work += WORK_OF_A_TACTIC;
    Goal goal = context.mkGoal(false, false, false);
    goal.add(encoder.exists(bound, body));
    long start = System.nanoTime();
    ApplyResult result;
    try {
      result = context.tryFor(context.mkTactic("qe2"), milliseconds).apply(goal);
    } catch (Z3Exception outOfTime) {
      result = null;
    }
    // What an interrupted tactic leaves behind is not to be trusted.
    if (result == null || System.nanoTime() - start >= milliseconds * 1_000_000L) {
      work += LIFETIME_WORK;
      return null;
    }
    Goal[] goals = result.getSubgoals();
    return goals.length == 1 ? Decoder.decode(goals[0].AsBoolExpr(), numbers) : null;
  }

  /** Stops the question that is running. Any thread may call it. */
  void interrupt() {
    context.interrupt();
  }

  @Override
  public void close() {
    context.close();
  }
}
