package org.tclp.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.event.Branch;
import org.tclp.engine.event.Cause;
import org.tclp.engine.event.Literal;

/**
 * Checks proofs with no solver and no unification of the engine's: it matches each step against the
 * clause on its line, and tries every value of a small range for each variable.
 */
final class Replay {
  static final int MOST = 3;

  /** A clause as its head and then its goals, with slots for variables. */
  private final Map<Integer, List<Term>> clausesByLine;

  private final Function<Cause.Answer, Proof.Lemma> lemmas;
  private final Set<Cause.Answer> begun = new HashSet<>();
  final Set<Cause.Answer> checked = new HashSet<>();

  Replay(Map<Integer, List<Term>> clausesByLine, Function<Cause.Answer, Proof.Lemma> lemmas) {
    this.clausesByLine = clausesByLine;
    this.lemmas = lemmas;
  }

  /** Whether the steps prove the claim wherever its constraints hold. */
  boolean proves(Proof proof, Term claim, List<Term> constraints) {
    List<Branch.Step> steps = proof.steps();
    if (!children(steps, -1, -1).equals(List.of(claim))) {
      return false;
    }
    for (int i = 0; i < steps.size(); i++) {
      if (!isWellFormed(steps, i)) {
        return false;
      }
    }
    List<Term> own = Terms.variables(claim);
    List<Term> others = Terms.variables(Terms.list(steps.stream().map(Branch.Step::goal).toList()));
    others.removeAll(own);
    // The claim is tried beyond the range too, where no step can hold.
    return !some(
        own,
        -1,
        MOST + 1,
        new HashMap<>(),
        point ->
            allHold(constraints, point)
                && !some(
                    others,
                    0,
                    MOST,
                    point,
                    all -> steps.stream().allMatch(step -> holds(step, all))));
  }

  private boolean isWellFormed(List<Branch.Step> steps, int index) {
    Branch.Step step = steps.get(index);
    List<Term> instance = new ArrayList<>(List.of(step.goal()));
    instance.addAll(children(steps, index, step.depth()));
    if (step.cause() instanceof Cause.Clause clause) {
      return matches(
          Terms.list(clausesByLine.get(clause.place().line())),
          Terms.list(instance),
          new HashMap<>());
    }
    return instance.size() == 1
        && (step.cause() instanceof Cause.Answer premise
            ? isProved(premise)
            : step.cause() instanceof Cause.Constraint);
  }

  /** A lemma that is met again before its check has ended rests on itself. */
  private boolean isProved(Cause.Answer premise) {
    if (begun.add(premise)) {
      Proof.Lemma lemma = lemmas.apply(premise);
      if (lemma.isExact() && proves(lemma.proof(), lemma.claim(), lemma.constraints())) {
        checked.add(premise);
      }
    }
    return checked.contains(premise);
  }

  private static List<Term> children(List<Branch.Step> steps, int index, int depth) {
    return steps.stream()
        .skip(index + 1)
        .takeWhile(step -> step.depth() > depth)
        .filter(step -> step.depth() == depth + 1)
        .map(Branch.Step::goal)
        .toList();
  }

  private boolean holds(Branch.Step step, Map<Term, Term> point) {
    if (step.cause() instanceof Cause.Answer premise) {
      Literal answer = premise.generator().answer(premise.number());
      Map<Term, Term> values = new HashMap<>();
      return matches(answer.term(), Terms.replace(step.goal(), point::get), values)
          && allHold(answer.constraints(), values);
    }
    return step.cause() instanceof Cause.Clause || allHold(List.of(step.goal()), point);
  }

  private static boolean matches(Term pattern, Term term, Map<Term, Term> values) {
    if (pattern instanceof Struct general) {
      return term instanceof Struct specific
          && specific.is(general.name(), general.arity())
          && IntStream.range(0, general.arity())
              .allMatch(i -> matches(general.arg(i), specific.arg(i), values));
    }
    return (pattern instanceof Slot ? values.computeIfAbsent(pattern, slot -> term) : pattern)
        .equals(term);
  }

  private static boolean some(
      List<Term> slots,
      int least,
      int most,
      Map<Term, Term> point,
      java.util.function.Predicate<Map<Term, Term>> test) {
    if (slots.isEmpty()) {
      return test.test(point);
    }
    for (int value = least; value <= most; value++) {
      point.put(slots.get(0), Rational.of(value));
      if (some(slots.subList(1, slots.size()), least, most, point, test)) {
        return true;
      }
    }
    return false;
  }

  private static boolean allHold(List<Term> constraints, Map<Term, Term> point) {
    return constraints.stream()
        .map(Struct.class::cast)
        .allMatch(
            goal -> {
              long gap = value(goal.arg(0), point) - value(goal.arg(1), point);
              return switch (goal.name().name()) {
                case "#=" -> gap == 0;
                case "#<" -> gap < 0;
                case "#=<" -> gap <= 0;
                case "#>" -> gap > 0;
                case "#>=" -> gap >= 0;
                default -> throw new AssertionError("unexpected " + goal);
              };
            });
  }

  private static long value(Term term, Map<Term, Term> point) {
    if (term instanceof Struct sum && (sum.is("+", 2) || sum.is("-", 2))) {
      return value(sum.arg(0), point) + (sum.is("+", 2) ? 1 : -1) * value(sum.arg(1), point);
    }
    return ((Rational) point.getOrDefault(term, term)).longValue();
  }
}
