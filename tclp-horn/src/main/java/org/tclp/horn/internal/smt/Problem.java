package org.tclp.horn.internal.smt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tclp.api.Cancellation;
import org.tclp.horn.internal.rules.Graph;
import org.tclp.horn.internal.rules.Inliner;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.Slicer;
import org.tclp.horn.internal.smt.Clause.Call;

/**
 * A script's clauses as simplified rules. It holds nothing of Z3's, so threads can share it.
 *
 * @param wide the numbers of the clauses that have too many cases to be among the rules
 * @param inlined the predicates that simplification has taken away
 * @param relevant the predicates, by name, on which the verdict can depend
 */
public record Problem(
    Script script,
    List<Rule> rules,
    List<Integer> wide,
    List<Inliner.Inlined> inlined,
    Map<String, Predicate> relevant) {
  private static final int MOST_CASES = 64;

  /** Each case costs a walk over its clause, so a large clause is allowed fewer. */
  private static final int MOST_TERMS = 12_000;

  /** Splits the clauses into cases, and simplifies those. */
  public static Problem of(Script script, Smt smt, Cancellation cancellation) {
    List<Rule> cases = new ArrayList<>();
    List<Integer> wide = new ArrayList<>();
    Set<Predicate> kept = new HashSet<>(List.of(Predicate.FALSE));
    for (Clause clause : smt.clauses(script)) {
      int most = Math.min(MOST_CASES, Math.max(1, MOST_TERMS / clause.size()));
      List<Rule> some = Case.enumerate(smt, clause, smt.z3().mkTrue(), most + 1);
      if (some.size() <= most) {
        cases.addAll(some);
        continue;
      }
      wide.add(clause.number());
      kept.add(clause.head().predicate());
      for (Call call : clause.body()) {
        kept.add(call.predicate());
      }
    }
    Set<Predicate> needed = new Graph(cases).leadingTo(kept);
    cases.removeIf(rule -> !needed.contains(rule.head().predicate()));
    Slicer slicer = new Slicer(cases, kept);
    Map<String, Predicate> relevant = new LinkedHashMap<>();
    for (Predicate predicate : needed) {
      if (!predicate.equals(Predicate.FALSE)) {
        relevant.put(predicate.name(), slicer.slice(predicate));
      }
    }
    List<Rule> sliced = new ArrayList<>();
    for (Rule rule : cases) {
      Rule smaller = slicer.slice(rule);
      if (smaller != null) {
        sliced.add(smaller);
      }
    }
    Inliner inliner = new Inliner(sliced, kept, cancellation);
    return new Problem(script, inliner.rules(), wide, inliner.inlined(), relevant);
  }

  /** The wide clauses, in a context. */
  public List<Clause> wideClauses(Smt smt) {
    List<Clause> clauses = new ArrayList<>();
    for (int number : wide) {
      clauses.add(smt.clauses(script).get(number));
    }
    return clauses;
  }
}
