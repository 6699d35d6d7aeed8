package org.tclp.horn.internal.bugs;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tclp.api.linear.LinearForm;
import org.tclp.horn.internal.rules.Goal;
import org.tclp.horn.internal.rules.Rule;
import org.tclp.horn.internal.rules.Step;
import org.tclp.horn.internal.smt.Clause;
import org.tclp.horn.internal.smt.Clause.Call;
import org.tclp.horn.internal.smt.Smt;
import org.tclp.horn.internal.smt.Valuation;

/**
 * One use of a rule or a clause, on constants of its own.
 *
 * @param steps gives its part of the derivation, once the constants have values
 */
record Instance(
    BoolExpr formula,
    List<ArithExpr<?>> head,
    List<List<ArithExpr<?>>> body,
    Function<Model, List<Step>> steps) {

  static Instance of(Smt smt, Rule rule) {
    Valuation variables = Valuation.of(smt, rule);
    List<List<ArithExpr<?>>> body = new ArrayList<>();
    rule.body().forEach(goal -> body.add(variables.arguments(goal)));
    return new Instance(
        variables.formula(rule.constraints()),
        variables.arguments(rule.head()),
        body,
        solution ->
            Step.substitute(
                rule.steps(), v -> LinearForm.constant(variables.valueIn(solution, v))));
  }

  static Instance of(Smt smt, Clause original) {
    Clause clause = original.renamed(smt);
    List<List<ArithExpr<?>>> body = new ArrayList<>();
    clause.body().forEach(call -> body.add(call.numbers(smt)));
    return new Instance(
        clause.constraint(),
        clause.head().numbers(smt),
        body,
        solution -> {
          List<Goal> premises = new ArrayList<>();
          clause.body().forEach(call -> premises.add(goal(smt, call, solution)));
          Goal conclusion = goal(smt, clause.head(), solution);
          return List.of(new Step.Apply(clause.number(), premises, conclusion));
        });
  }

  private static Goal goal(Smt smt, Call call, Model solution) {
    List<LinearForm> values = new ArrayList<>();
    for (ArithExpr<?> argument : call.numbers(smt)) {
      values.add(LinearForm.constant(Smt.number(solution.eval(argument, true))));
    }
    return new Goal(call.predicate(), values);
  }
}
