package org.tclp.engine.internal.bottomup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.program.Clause;
import org.tclp.engine.internal.program.Predicate;

/**
 * A clause, or a version of it for semi-naive evaluation.
 *
 * @param fresh the position of the call that takes only the last round's facts. Calls to its left
 *     take only older ones, so no derivation is made twice.
 */
record Rule(Predicate predicate, Clause clause, List<Step> body, int fresh) {
  /** The value of {@code fresh} for a rule whose calls all take every fact. */
  static final int NAIVE = -1;

  /** Every call in the body that is not negated, those in disjunctions too. */
  List<Step.Call> calls() {
    return callsAmong(leaves(body));
  }

  /** Every call under a negation. */
  List<Step.Call> negatedCalls() {
    List<Step> negated = new ArrayList<>();
    Deque<Step> pending = new ArrayDeque<>(leaves(body));
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      if (step instanceof Step.Negation negation) {
        negated.add(negation.call());
      } else if (step instanceof Step.Absence absence) {
        List<Step> inner = leaves(absence.body());
        negated.addAll(inner);
        pending.addAll(inner);
      }
    }
    return callsAmong(negated);
  }

  /** Whether the body has a step of that kind, outside any negation. */
  boolean has(Class<? extends Step> kind) {
    return leaves(body).stream().anyMatch(kind::isInstance);
  }

  private static List<Step.Call> callsAmong(List<Step> steps) {
    return steps.stream().filter(Step.Call.class::isInstance).map(Step.Call.class::cast).toList();
  }

  /** The steps, with those of its branches in place of each disjunction. */
  private static List<Step> leaves(List<Step> steps) {
    List<Step> leaves = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Either either) {
        either.branches().forEach(branch -> leaves.addAll(leaves(branch)));
      } else {
        leaves.add(step);
      }
    }
    return leaves;
  }

  /**
   * The version that starts from the new facts for one call. It goes on to the stored relations on
   * the left that are tied to it, so that a round costs as much as its new facts do. But what
   * {@code not_exists/1} says depends on what is bound, so in a program that has it no goal moves.
   */
  Rule startingFrom(Step.Call start, Program program) {
    List<Step> rest = new ArrayList<>(Objects.requireNonNull(through(body, start)));
    if (program.has(Step.Absence.class)) {
      return new Rule(predicate, clause, rest, start.position);
    }
    List<Step> ordered = new ArrayList<>();
    Set<Term> known = new HashSet<>(variables(start));
    for (int i = rest.indexOf(start); i >= 0; i--) {
      if (rest.get(i) instanceof Step.Call call
          && (call == start
              || (program.stored().contains(call.predicate)
                  && !Collections.disjoint(known, variables(call))))) {
        known.addAll(variables(call));
        ordered.add(rest.remove(i));
      }
    }
    ordered.addAll(rest);
    return new Rule(predicate, clause, ordered, start.position);
  }

  private static List<Term> variables(Step.Call call) {
    return Terms.variables(Terms.list(Arrays.asList(call.arguments)));
  }

  /**
   * The steps, with each disjunction around a call narrowed to its branch. Null if it is absent.
   */
  private static @Nullable List<Step> through(List<Step> steps, Step.Call call) {
    if (steps.contains(call)) {
      return steps;
    }
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Step.Either either) {
        for (List<Step> branch : either.branches()) {
          List<Step> inner = through(branch, call);
          if (inner != null) {
            List<Step> narrowed = new ArrayList<>(steps);
            narrowed.remove(i);
            narrowed.addAll(i, inner);
            return narrowed;
          }
        }
      }
    }
    return null;
  }
}
