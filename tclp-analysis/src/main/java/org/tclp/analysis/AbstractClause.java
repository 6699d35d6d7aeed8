package org.tclp.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/** Translates one rule into a clause over an abstraction's constraints. */
final class AbstractClause {
  private final Abstraction abstraction;
  private final List<Term> goals = new ArrayList<>();
  private final Set<Term> introduced = new HashSet<>();

  private AbstractClause(Abstraction abstraction) {
    this.abstraction = abstraction;
  }

  /**
   * The clause, with slots for its variables.
   *
   * @param passCalls whether a callee is told what is known of its arguments
   */
  static Term of(Rules.Rule rule, Abstraction abstraction, boolean passCalls) {
    AbstractClause clause = new AbstractClause(abstraction);
    List<Term> parameters = clause.arguments(rule.head(), true);
    rule.body().forEach(step -> clause.add(step, passCalls));
    return Goals.numbered(
        Struct.of(":-", literal(rule.head().name(), parameters), Terms.conjunction(clause.goals)));
  }

  /**
   * A literal of the abstract program. It has one more argument, which stays free: a call without
   * variables would end at its first proof, and the calls of its other clauses would be missed.
   */
  static Term literal(String name, List<Term> arguments) {
    List<Term> all = new ArrayList<>(arguments);
    all.add(new Var());
    return Goals.of(name, all);
  }

  static Indicator predicate(String name, int arity) {
    return Indicator.of(name, arity + 1);
  }

  private void add(Step step, boolean passCalls) {
    List<Term> terms = step.terms();
    if (step instanceof Step.Call call) {
      int before = goals.size();
      List<Term> arguments = arguments(call, passCalls);
      goals.add(passCalls ? goals.size() : before, literal(call.name(), arguments));
    } else if (step instanceof Step.Alike) {
      goals.add(abstraction.equal(measure(terms.get(0)), measure(terms.get(1))));
    } else if (step instanceof Step.SameVariables) {
      goals.addAll(abstraction.sameVariables(terms.get(0), terms.get(1)));
    } else {
      goals.add(Atom.of("fail"));
    }
  }

  /**
   * Distinct variables for the properties of a call's arguments. Reusing the clause's own keeps
   * constraints small: a diagram can double with each copy of a variable.
   */
  private List<Term> arguments(Step.Call call, boolean reuse) {
    List<Term> arguments = new ArrayList<>();
    for (Term term : call.terms()) {
      Term expression = measure(term);
      if (reuse && expression instanceof Var && !arguments.contains(expression)) {
        arguments.add(expression);
      } else {
        Var copy = new Var();
        goals.add(abstraction.equal(copy, expression));
        arguments.add(copy);
      }
    }
    return arguments;
  }

  private Term measure(Term term) {
    Term expression = abstraction.measure(term);
    for (Term variable : Terms.variables(expression)) {
      if (introduced.add(variable)) {
        goals.addAll(abstraction.always(variable));
      }
    }
    return expression;
  }
}
