package org.tclp.z3.internal.oracle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.term.Rational;
import org.tclp.z3.internal.formula.Formula;
import org.tclp.z3.internal.formula.Junction;
import org.tclp.z3.internal.formula.LocalSearch;
import org.tclp.z3.internal.formula.Numbers;

/** Decides formulas: by itself where that is easy, and else by Z3. */
public final class Oracle implements AutoCloseable {
  /** The time for a question whose answer only makes a result neater. */
  private static final int OPTIONAL_MILLISECONDS = 1_000;

  private static final int ELIMINATION_MILLISECONDS = 5_000;

  private final Numbers numbers;
  private final int patience;
  private final Cancellation cancellation;
  private final Lifeline z3;
  private long checks;
  private long eliminations;

  /** An oracle that gives a hard question {@code patience} milliseconds, or for ever if it is 0. */
  public Oracle(Numbers numbers, int patience, Cancellation cancellation) {
    this.numbers = numbers;
    this.patience = patience;
    this.cancellation = cancellation;
    this.z3 = new Lifeline(numbers, cancellation);
  }

  public Numbers numbers() {
    return numbers;
  }

  /** Throws if the evaluation was cancelled. */
  public void checkCancellation() {
    cancellation.check();
  }

  /** A solution, which lacks the variables whose values are irrational. Null if there is none. */
  public @Nullable Map<Integer, Rational> solve(Formula formula) {
    return check(formula, formula.variables(), patience).decided();
  }

  public boolean isSatisfiable(Formula formula) {
    return search(formula, patience).decided() != null;
  }

  /** Whether every solution of the premise satisfies the conclusion. */
  public boolean implies(Formula premise, Formula conclusion) {
    return !isSatisfiable(counterexamples(premise, conclusion));
  }

  /** As {@link #implies}, but false where the question is hard. */
  public boolean plainlyImplies(Formula premise, Formula conclusion) {
    return search(counterexamples(premise, conclusion), OPTIONAL_MILLISECONDS)
        .equals(Verdict.UNSATISFIABLE);
  }

  /** As {@link #solve}, but also null where the question is hard. */
  public @Nullable Map<Integer, Rational> plainlySolve(Formula formula) {
    return check(formula, formula.variables(), OPTIONAL_MILLISECONDS).solution();
  }

  /** Whether every solution of the premise satisfies the body for some values of {@code bound}. */
  public boolean impliesSome(Formula premise, Collection<Integer> bound, Formula body) {
    checks++;
    return z3.ask(context -> context.refute(premise, bound, body, patience)).decided() == null;
  }

  /** What a linear formula says of its other variables, or null if Z3 does not find it. */
  public @Nullable Formula eliminate(Collection<Integer> bound, Formula body) {
    eliminations++;
    return z3.<@Nullable Formula>ask(
        context -> context.eliminate(bound, body, ELIMINATION_MILLISECONDS));
  }

  private static Formula counterexamples(Formula premise, Formula conclusion) {
    Set<Formula> given = new HashSet<>(premise.conjuncts());
    List<Formula> breaches = new ArrayList<>();
    for (Formula conjunct : conclusion.conjuncts()) {
      if (!given.contains(conjunct)) {
        breaches.add(conjunct.negation());
      }
    }
    if (breaches.size() > 1 && premise.variables().size() <= 2) {
      // Each is then likely to clash with one bound of the premise.
      breaches.removeIf(breach -> premise.and(breach).isFalse());
    }
    return premise.and(Junction.any(breaches));
  }

  private Verdict search(Formula formula, int milliseconds) {
    cancellation.check();
    Map<Integer, Rational> solution = LocalSearch.repair(formula, Map.of());
    return solution != null ? new Verdict(solution, null) : check(formula, List.of(), milliseconds);
  }

  private Verdict check(Formula formula, Collection<Integer> wanted, int milliseconds) {
    if (formula.isFalse()) {
      return Verdict.UNSATISFIABLE;
    }
    checks++;
    if (numbers == Numbers.INTEGERS || formula.isPiecewiseLinear()) {
      Verdict quick = z3.ask(context -> context.checkQuickly(formula, wanted));
      if (quick.doubt() == null) {
        return quick;
      }
    }
    return z3.ask(context -> context.checkThoroughly(formula, wanted, milliseconds));
  }

  /** How often Z3 was asked. */
  public Map<String, Long> statistics() {
    return new TreeMap<>(Map.of("z3 checks", checks, "z3 eliminations", eliminations));
  }

  @Override
  public void close() {
    z3.close();
  }
}
