package org.tclp.horn.internal.model;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Predicate;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.smt.Clause.Call;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Valuation;

/** A union of regions for each predicate: what one run of the engine has tabled. */
public final class Cover {
  private final Map<Predicate, List<Region>> regions = new LinkedHashMap<>();

  public void add(Predicate predicate, Region region) {
    regions.computeIfAbsent(predicate, unused -> new ArrayList<>()).add(region);
  }

  public List<Region> regions(Predicate predicate) {
    return regions.getOrDefault(predicate, List.of());
  }

  /** The formula that says that the arguments are covered. */
  public BoolExpr holds(Smt smt, Predicate predicate, List<ArithExpr<?>> arguments) {
    Valuation valuation = new Valuation(smt);
    for (int i = 0; i < arguments.size(); i++) {
      valuation.put(i, arguments.get(i));
    }
    List<BoolExpr> cases = new ArrayList<>();
    for (Region region : regions(predicate)) {
      cases.add(region.formula(smt, valuation));
    }
    return smt.or(cases);
  }

  /** Whether a rule has a solution, over its own sorts, in which all its goals are covered. */
  public boolean admits(Smt smt, Rule rule) {
    Valuation variables = Valuation.of(smt, rule);
    List<BoolExpr> parts = new ArrayList<>(List.of(variables.formula(rule.constraints())));
    List<Goal> goals = new ArrayList<>(rule.body());
    if (!rule.isQuery()) {
      goals.add(rule.head());
    }
    goals.forEach(goal -> parts.add(holds(smt, goal.predicate(), variables.arguments(goal))));
    return smt.isSatisfiable(smt.and(parts));
  }

  /** The formula that says that a call of a clause is covered. */
  public BoolExpr holds(Smt smt, Call call) {
    return holds(smt, call.predicate(), call.numbers(smt));
  }
}
