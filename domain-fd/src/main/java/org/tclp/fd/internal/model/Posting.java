package org.tclp.fd.internal.model;

import java.util.List;
import org.tclp.api.linear.Relation;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.fd.internal.kernel.Constraint;
import org.tclp.fd.internal.kernel.Network;
import org.tclp.fd.internal.kernel.Propagator;
import org.tclp.fd.internal.kernel.Variable;
import org.tclp.fd.internal.number.Int;
import org.tclp.fd.internal.number.IntSet;
import org.tclp.fd.internal.propagator.Member;
import org.tclp.fd.internal.propagator.Reified;
import org.tclp.fd.internal.propagator.Sum;

/** Posts the propagators of one goal. After one has failed, it ignores the rest. */
final class Posting {
  private final Network network;
  private final Unknowns unknowns;
  private final Constraint constraint;
  private boolean holds = true;

  Posting(Network network, Unknowns unknowns, Struct goal) {
    this.network = network;
    this.unknowns = unknowns;
    constraint = network.constraint(goal);
  }

  /** False if the goal has failed. */
  boolean holds() {
    return holds;
  }

  void fail() {
    holds = false;
  }

  Unknowns unknowns() {
    return unknowns;
  }

  Variable variable(Term term) {
    return unknowns.of(term);
  }

  Variable[] variables(Term list) {
    List<Term> elements = Terms.elements(list);
    Variable[] variables = new Variable[elements.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = variable(elements.get(i));
    }
    return variables;
  }

  Variable fresh(IntSet values) {
    return network.variable(values);
  }

  Variable constant(Int value) {
    return network.constant(value);
  }

  /** A variable that equals a sum. */
  Variable variableFor(Sum sum) {
    Variable variable = sum.size() == 0 ? constant(sum.constant()) : sum.asVariable();
    if (variable == null) {
      variable = fresh(IntSet.ALL);
      require(Sum.of(variable).plus(Int.MINUS_ONE, sum), Relation.EQUAL);
    }
    return variable;
  }

  void post(Propagator propagator) {
    holds = holds && network.post(propagator, constraint);
  }

  void keep(Variable variable, IntSet values) {
    holds = holds && variable.keep(values);
  }

  /** Says that a sum stands in a relation to 0. */
  void require(Sum sum, Relation relation) {
    post(sum.is(relation));
  }

  /** Makes a flag tell whether a sum stands in a relation to 0. */
  void reify(Variable flag, Sum sum, Relation relation) {
    post(sum.reified(relation, flag));
  }

  /** Makes a flag tell whether a variable is in a set. */
  void reify(Variable flag, Variable variable, IntSet set) {
    post(new Reified(flag, new Member(variable, set), new Member(variable, set.complement())));
  }

  /** A new flag that tells whether a sum stands in a relation to 0. */
  Variable flag(Sum sum, Relation relation) {
    Variable flag = fresh(IntSet.BOOLEAN);
    reify(flag, sum, relation);
    return flag;
  }

  /** The number of some flags that are 1, less a threshold. */
  static Sum excess(List<Variable> flags, long threshold) {
    Sum sum = Sum.of(Int.of(-threshold));
    for (Variable flag : flags) {
      sum.plus(Int.ONE, flag);
    }
    return sum;
  }
}
