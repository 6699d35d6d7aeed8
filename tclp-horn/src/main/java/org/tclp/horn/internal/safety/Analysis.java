package org.tclp.horn.internal.safety;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.horn.internal.model.Cover;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.search.Certificate;
import org.tclp.horn.internal.search.Search;
import org.tclp.horn.internal.smt.Case;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Clause.Call;
import org.tclp.horn.internal.smt.Problem;
import org.tclp.horn.internal.smt.Smt;

/**
 * Looks for a model at one precision. Passes go forwards and backwards in turn, each within the
 * last, until one does not reach the other end.
 */
public final class Analysis implements Search {
  private static final int PASSES = 4;
  private static final int CASES_AT_ONCE = 8;

  private final Problem problem;
  private final Precision precision;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Cover> covers = new ArrayList<>();

  public Analysis(Problem problem, Precision precision) {
    this.problem = problem;
    this.precision = precision;
    problem.rules().forEach(this::add);
  }

  private void add(Rule rule) {
    Rule essence = rule.essence();
    if (essence != null) {
      rules.add(essence);
    }
  }

  @Override
  public @Nullable Certificate run(Smt smt, Cancellation cancellation) {
    while (covers.size() < PASSES) {
      boolean forwards = covers.size() % 2 == 0;
      Cover within = covers.isEmpty() ? null : covers.get(covers.size() - 1);
      Cover cover = new Pass(rules, forwards, precision, within).run(cancellation);
      if (within == null && addMissingCases(smt, cover)) {
        continue;
      }
      boolean proved = !reachesTheEnd(smt, cover, forwards);
      if (proved) {
        covers.add(cover);
        return new Certificate.Invariants(covers);
      }
      if (!problem.wide().isEmpty()) {
        // Later passes would need every case that the first cover allows.
        return null;
      }
      covers.add(cover);
    }
    return null;
  }

  /** Whether a query can hold after a pass forwards, or a fact after a pass backwards. */
  private boolean reachesTheEnd(Smt smt, Cover cover, boolean forwards) {
    for (Rule rule : rules) {
      if ((forwards ? rule.isQuery() : rule.body().isEmpty()) && cover.admits(smt, rule)) {
        return true;
      }
    }
    return false;
  }

  /** Adds cases of the wide clauses that lead out of the cover. False if there is no need. */
  private boolean addMissingCases(Smt smt, Cover cover) {
    if (problem.wide().isEmpty() || reachesTheEnd(smt, cover, true)) {
      return false;
    }
    int before = rules.size();
    for (Clause clause : problem.wideClauses(smt)) {
      List<BoolExpr> escape = new ArrayList<>(List.of(smt.not(cover.holds(smt, clause.head()))));
      for (Call call : clause.body()) {
        escape.add(cover.holds(smt, call));
      }
      Case.enumerate(smt, clause, smt.and(escape), CASES_AT_ONCE).forEach(this::add);
    }
    return rules.size() > before;
  }
}
