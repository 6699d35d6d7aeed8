package org.tclp.engine.internal.bottomup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

  /** Every call in the body, those in disjunctions too. */
  List<Step.Call> calls() {
    List<Step.Call> calls = new ArrayList<>();
    collect(body, calls);
    return calls;
  }

  private static void collect(List<Step> steps, List<Step.Call> calls) {
    for (Step step : steps) {
      if (step instanceof Step.Call call) {
        calls.add(call);
      } else if (step instanceof Step.Either either) {
        either.branches().forEach(branch -> collect(branch, calls));
      }
    }
  }

  /**
   * The version that starts from the new facts for one call. It goes on to the stored relations on
   * the left that are tied to it, so that a round costs as much as its new facts do.
   */
  Rule startingFrom(Step.Call start, Set<Predicate> stored) {
    List<Step> rest = new ArrayList<>(Objects.requireNonNull(through(body, start)));
    List<Step> ordered = new ArrayList<>();
    Set<Term> known = new HashSet<>(variables(start));
    for (int i = rest.indexOf(start); i >= 0; i--) {
      if (rest.get(i) instanceof Step.Call call
          && (call == start
              || (stored.contains(call.predicate)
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
