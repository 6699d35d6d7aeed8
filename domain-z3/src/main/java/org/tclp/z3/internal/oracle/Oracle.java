package org.tclp.z3.internal.oracle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final Duration OPTIONAL = Duration.ofSeconds(1);

  private static final Duration ELIMINATION = Duration.ofSeconds(5);
  private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

  private final Numbers numbers;
  private final Duration patience;
  private final Cancellation cancellation;
  private final Lifeline z3;
  private long checks;
  private long eliminations;

  /**
   * An oracle that gives any question at most {@code patience} milliseconds, or for ever if it is
   * 0.
   */
  public Oracle(Numbers numbers, int patience, Cancellation cancellation) {
    this.numbers = numbers;
    this.patience = patience == 0 ? FOR_EVER : Duration.ofMillis(patience);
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
    return search(counterexamples(premise, conclusion), atMost(OPTIONAL))
        .equals(Verdict.UNSATISFIABLE);
  }

  /** As {@link #solve}, but also null where the question is hard. */
  public @Nullable Map<Integer, Rational> plainlySolve(Formula formula) {
    return check(formula, formula.variables(), atMost(OPTIONAL)).solution();
  }

  /** Whether every solution of the premise satisfies the body for some values of {@code bound}. */
  public boolean impliesSome(Formula premise, Collection<Integer> bound, Formula body) {
    checks++;
    return z3.ask(patience, Verdict.LATE, decider -> decider.refute(premise, bound, body)).decided()
        == null;
  }

  /** What a linear formula says of its other variables, or null if Z3 does not find it. */
  public @Nullable Formula eliminate(Collection<Integer> bound, Formula body) {
    eliminations++;
    Optional<Formula> none = Optional.empty();
    return z3.ask(
            atMost(ELIMINATION),
            none,
            decider -> Optional.ofNullable(decider.eliminate(bound, body)))
        .orElse(null);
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

  private Verdict search(Formula formula, Duration time) {
    cancellation.check();
    Map<Integer, Rational> solution = LocalSearch.repair(formula, Map.of());
    return solution != null ? new Verdict(solution, null) : check(formula, List.of(), time);
  }

  private Verdict check(Formula formula, Collection<Integer> wanted, Duration time) {
    if (formula.isFalse()) {
      return Verdict.UNSATISFIABLE;
    }
    checks++;
    boolean strict = !patience.equals(FOR_EVER);
    return z3.ask(time, Verdict.LATE, decider -> decider.check(formula, wanted, strict));
  }

  private Duration atMost(Duration time) {
    return time.compareTo(patience) < 0 ? time : patience;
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
